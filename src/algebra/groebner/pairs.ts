import type { MonomialLayout } from "../polynomials/monomials.js";
import { tick } from "../runtime/monitor.js";

export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly lcm: Int32Array;
  readonly mask: number;
  readonly sugar: number;
}

interface Lead {
  readonly monomial: Int32Array;
  /** The sugar less the lead monomial's degree. */
  readonly excess: number;
  /** Whether a later lead monomial divides it. */
  redundant: boolean;
}

/** The critical pairs that remain, thinned by the criteria of Gebauer and Möller. It sees lead monomials only. */
export class PairQueue {
  private readonly leads: Lead[] = [];
  private pairs: Pair[] = [];

  constructor(
    private readonly layout: MonomialLayout,
    private readonly weights: readonly number[],
  ) {}

  get size(): number {
    return this.pairs.length;
  }

  /** Infinity when no pair is left. */
  lowestSugar(): number {
    return this.pairs.at(-1)?.sugar ?? Number.POSITIVE_INFINITY;
  }

  /** Removes the pair of least sugar, and among those of least lcm. */
  pop(): Pair | undefined {
    return this.pairs.pop();
  }

  isRedundant(index: number): boolean {
    return this.leads[index].redundant;
  }

  /** Registers the next basis element by its lead monomial. `paired: false` is for the elements of a known basis. */
  add(monomial: Int32Array, sugar: number, paired = true): void {
    const { layout, leads } = this;
    leads.push({ monomial, excess: sugar - layout.degree(monomial, 0, this.weights), redundant: false });
    if (!paired) return;
    tick(this.pairs.length + leads.length);
    const mask = layout.mask(monomial, 0);
    const scratch = new Int32Array(layout.width);
    const sameLcm = (pair: Pair, index: number) => {
      layout.lcm(leads[index].monomial, 0, monomial, 0, scratch, 0);
      return layout.compare(scratch, 0, pair.lcm, 0) === 0;
    };
    const chained = (pair: Pair) =>
      (mask & ~pair.mask) === 0 &&
      layout.divides(monomial, 0, pair.lcm, 0) &&
      !sameLcm(pair, pair.first) &&
      !sameLcm(pair, pair.second);
    this.pairs = this.pairs
      .filter((pair) => !chained(pair))
      .concat(this.newPairs(leads.length - 1))
      .sort((a, b) => b.sugar - a.sugar || layout.compare(b.lcm, 0, a.lcm, 0));
    for (let i = 0; i < leads.length - 1; i++) leads[i].redundant ||= layout.divides(monomial, 0, leads[i].monomial, 0);
  }

  /** One pair for each minimal lcm with the new element, unless coprime lead monomials have that lcm. */
  private newPairs(second: number): Pair[] {
    const { layout, leads } = this;
    const { monomial, excess } = leads[second];
    const component = monomial[layout.componentSlot];
    const candidates: { pair: Pair; degree: number; coprime: boolean }[] = [];
    for (let first = 0; first < second; first++) {
      const other = leads[first];
      if (other.redundant || other.monomial[layout.componentSlot] !== component) continue;
      const lcm = new Int32Array(layout.width);
      layout.lcm(other.monomial, 0, monomial, 0, lcm, 0);
      const degree = layout.degree(lcm, 0, this.weights);
      const pair = { first, second, lcm, mask: layout.mask(lcm, 0), sugar: degree + Math.max(excess, other.excess) };
      candidates.push({ pair, degree, coprime: component === 0 && layout.coprime(other.monomial, 0, monomial, 0) });
    }
    candidates.sort(
      (a, b) => a.degree - b.degree || Number(b.coprime) - Number(a.coprime) || a.pair.sugar - b.pair.sugar,
    );
    const minimal: typeof candidates = [];
    for (const candidate of candidates) {
      const { lcm, mask } = candidate.pair;
      if (!minimal.some(({ pair }) => (pair.mask & ~mask) === 0 && layout.divides(pair.lcm, 0, lcm, 0))) {
        minimal.push(candidate);
      }
    }
    return minimal.flatMap(({ pair, coprime }) => (coprime ? [] : pair));
  }
}
