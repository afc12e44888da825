// Schreyer's resolution, which is not minimal. The lead terms of all syzygies follow from those of the Gröbner basis
// (La Scala and Stillman's frame), and each syzygy is then one triangular solve.
//
// A term m e_i is stored as the product of m with the lead monomial of e_i's image, in component i + 1. Each level is
// sorted by lead component, so the ring's own comparison of such terms is the induced order.
import type { Coefficient } from "../../coefficients/domain.js";
import { minimalExponents } from "../../polynomials/monomial-ideals.js";
import { range } from "../../polynomials/order.js";
import { Polynomial, type PolynomialRing } from "../../polynomials/polynomial.js";
import { report, tick } from "../../runtime/monitor.js";
import { type SparseRow, TriangularSystem } from "./triangular.js";

/** The images of the basis of one free module. They are monic. */
export type Level = readonly Polynomial[];

/** How the lead terms within one component are sorted. */
export type LeadOrder = (f: Polynomial, g: Polynomial) => number;

/** Each level loses a variable from its lead terms, so the resolution is no longer than their number. */
export const lexicographically: LeadOrder = (f, g) => {
  const v = f.ring.variables.findIndex((_, u) => f.exponent(0, u) !== g.exponent(0, u));
  return v < 0 ? 0 : f.exponent(0, v) - g.exponent(0, v);
};

/** By degree, and within one descending. This tends to give the smallest frame: for a stable ideal it is minimal. */
export const byMonomialOrder: LeadOrder = (f, g) => f.monomials[0] - g.monomials[0] || g.compareLead(f);

export function sortLevel(elements: Level, order: LeadOrder): Level {
  return elements.toSorted((f, g) => f.component(0) - g.component(0) || order(f, g));
}

/** The positions of a level's elements, under their lead component. */
function byLeadComponent(level: Level): number[][] {
  const groups: number[][] = [];
  for (const [i, g] of level.entries()) {
    groups[g.component(0)] ??= [];
    groups[g.component(0)].push(i);
  }
  return groups;
}

/** The lead terms of the syzygies of a level. */
function frame(ring: PolynomialRing, level: Level): Polynomial[] {
  const { layout } = ring;
  const leads = level.map((g) => g.exponents(0));
  return byLeadComponent(level).flatMap((group) =>
    group.flatMap((i, position) => {
      tick(position);
      const quotients = group.slice(0, position).map((j) => leads[j].map((e, v) => Math.max(0, e - leads[i][v])));
      return minimalExponents(quotients).map((exponents) => {
        const words = ring.monomial(exponents).monomials.map((word, k) => word + level[i].monomials[k]);
        words[layout.componentSlot] = i + 1;
        return new Polynomial(ring, [ring.domain.one], words);
      });
    }),
  );
}

/** The monomials met in reducing some multiples of a level's elements, each with the first element that divides it. */
class Closure {
  words: Int32Array;
  /** For each monomial, a position in the level, or -1. */
  readonly divisors: number[] = [];
  private table = new Int32Array(64);

  constructor(
    private readonly ring: PolynomialRing,
    private readonly level: Level,
    private readonly groups: readonly (readonly number[] | undefined)[],
  ) {
    this.words = new Int32Array(32 * ring.layout.width);
  }

  /**
   * The multiple of g that leads with the monomial at `lead[at]`, from term `first` on. Terms that no lead term divides
   * are left out: they cancel in the end, and never call for a reduction.
   */
  multiple(g: Polynomial, lead: Int32Array, at: number, first: number): SparseRow {
    const { width, componentSlot } = this.ring.layout;
    const shift = g.monomials.slice(0, width).map((word, k) => (k === componentSlot ? 0 : lead[at + k] - word));
    const row: SparseRow = { columns: [], coefficients: [] };
    tick(g.length);
    for (let t = first; t < g.length; t++) {
      if (!this.groups[g.monomials[t * width + componentSlot]]) continue;
      const column = this.intern(g.monomials, t * width, shift);
      if (this.divisors[column] < 0) continue;
      row.columns.push(column);
      row.coefficients.push(g.coefficients[t]);
    }
    return row;
  }

  private intern(monomials: Int32Array, at: number, shift: Int32Array): number {
    const { layout } = this.ring;
    const { width } = layout;
    const count = this.divisors.length;
    if (2 * count >= this.table.length) this.grow();
    const { words, table } = this;
    const start = count * width;
    for (let k = 0; k < width; k++) words[start + k] = monomials[at + k] + shift[k];
    const slot = this.slotOf(start);
    if (table[slot] === 0) {
      const candidates = this.groups[words[start + layout.componentSlot]];
      const divisor = candidates?.find((i) => layout.divides(this.level[i].monomials, 0, words, start));
      table[slot] = this.divisors.push(divisor ?? -1);
    }
    return table[slot] - 1;
  }

  private slotOf(start: number): number {
    const { layout } = this.ring;
    const { words, table } = this;
    const hash = layout.hash(words, start);
    let slot = (hash ^ (hash >>> 15)) & (table.length - 1);
    while (table[slot] !== 0 && layout.compare(words, (table[slot] - 1) * layout.width, words, start) !== 0) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private grow(): void {
    const words = new Int32Array(2 * this.words.length);
    words.set(this.words);
    this.words = words;
    this.table = new Int32Array(2 * this.table.length);
    for (let s = 0; s < this.divisors.length; s++) this.table[this.slotOf(s * this.ring.layout.width)] = s + 1;
  }
}

/** The syzygies with the given lead terms. They share their reducers, so they should be of one degree. */
function completeSyzygies(ring: PolynomialRing, level: Level, leads: readonly Polynomial[]): Polynomial[] {
  const { layout, domain } = ring;
  const { width } = layout;
  const closure = new Closure(ring, level, byLeadComponent(level));
  const images = leads.map((lead) => closure.multiple(level[lead.component(0) - 1], lead.monomials, 0, 0));
  const tails = new Map<number, SparseRow>();
  for (let m = 0; m < closure.divisors.length; m++) {
    if (closure.divisors[m] >= 0)
      tails.set(m, closure.multiple(level[closure.divisors[m]], closure.words, m * width, 1));
  }

  const { words, divisors } = closure;
  const descending = [...tails.keys()].sort((a, b) => layout.compare(words, b * width, words, a * width));
  const columnOf = new Int32Array(divisors.length);
  for (const [column, m] of descending.entries()) columnOf[m] = column;
  for (const { columns } of [...images, ...tails.values()]) {
    for (let t = 0; t < columns.length; t++) columns[t] = columnOf[columns[t]];
  }
  const system = new TriangularSystem(domain, descending.length);
  for (const [m, tail] of tails) system.tails[columnOf[m]] = tail;

  return images.map((image, s) => {
    const multiples = system.eliminate(image);
    const coefficients: Coefficient[] = [domain.one];
    const monomials = new Int32Array((multiples.columns.length + 1) * width);
    monomials.set(leads[s].monomials);
    for (const [t, column] of multiples.columns.entries()) {
      const m = descending[column];
      for (let k = 0; k < width; k++) monomials[(t + 1) * width + k] = words[m * width + k];
      monomials[(t + 1) * width + layout.componentSlot] = divisors[m] + 1;
      coefficients.push(domain.negate(multiples.coefficients[t]));
    }
    return new Polynomial(ring, coefficients, monomials);
  });
}

/** A Gröbner basis of the syzygies of a level. The ring's order must begin with a degree and end with the component. */
export function nextLevel(ring: PolynomialRing, level: Level, order: LeadOrder): Level {
  const leads = sortLevel(frame(ring, level), order);
  const syzygies = [...leads];
  for (const degree of new Set(leads.map((lead) => lead.monomials[0]))) {
    const batch = range(leads.length).filter((s) => leads[s].monomials[0] === degree);
    report(`${batch.length} syzygies of degree ${degree}`);
    const batchLeads = batch.map((s) => leads[s]);
    for (const [k, syzygy] of completeSyzygies(ring, level, batchLeads).entries()) syzygies[batch[k]] = syzygy;
  }
  return syzygies;
}
