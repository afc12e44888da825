import type { MonomialLayout } from "../polynomials/monomials.js";
import type { Terms } from "../polynomials/terms.js";
import { tick } from "../runtime/monitor.js";
import { withMinimalLeads } from "./leads.js";
import { isEliminated, type Problem, sugarOf } from "./problem.js";

export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly lcm: Int32Array;
  readonly mask: number;
  readonly sugar: number;
}

interface Lead {
  readonly index: number;
  readonly monomials: Int32Array;
  readonly exponents: readonly number[];
  readonly mask: number;
  /** The sugar less the lead monomial's degree. */
  readonly ecart: number;
  /** Whether another lead monomial divides it. */
  redundant: boolean;
}

/** A possible pair with a new element, by the exponents of the factor that takes the new lead to the lcm. */
interface Candidate {
  readonly lead: Lead;
  readonly factor: number[];
  readonly mask: number;
  readonly coprime: boolean;
}

function divides(a: readonly number[], b: readonly number[]): boolean {
  for (let v = 0; v < a.length; v++) if (a[v] > b[v]) return false;
  return true;
}

function exceedsIn(a: readonly number[], b: readonly number[], variables: readonly number[]): boolean {
  for (let k = 0; k < variables.length; k++) if (a[variables[k]] > b[variables[k]]) return true;
  return false;
}

/** The critical pairs that remain, thinned by the criteria of Gebauer and Möller. It sees lead monomials only. */
export class PairQueue {
  /** Whether the monomial 1 is a lead. */
  hasUnit = false;
  private readonly layout: MonomialLayout;
  private readonly leads: Lead[] = [];
  /** For each component, the leads that are not redundant. */
  private readonly active = new Map<number, Lead[]>();
  /** They pair with the leads of every component. */
  private readonly relations: Lead[] = [];
  private readonly pairs: Pair[] = [];
  private sorted = true;
  private hasEcarts = false;

  /** With `homogenized`, each lead has its ecart as the exponent of one more variable. */
  constructor(
    private readonly problem: Problem<Terms>,
    private readonly homogenized = false,
  ) {
    this.layout = problem.layout;
  }

  get size(): number {
    return this.pairs.length;
  }

  /** Infinity when no pair is left. */
  lowestSugar(): number {
    this.sort();
    return this.pairs.at(-1)?.sugar ?? Number.POSITIVE_INFINITY;
  }

  /** Removes the pair of least sugar, and among those of least lcm. */
  pop(): Pair | undefined {
    this.sort();
    return this.pairs.pop();
  }

  /** Removes the pairs of the lowest sugar, if it is the one given, and returns them by ascending lcm. */
  popAll(sugar: number): Pair[] {
    this.sort();
    return this.pairs.splice(this.pairs.findLastIndex((pair) => pair.sugar > sugar) + 1).reverse();
  }

  lead(index: number): Int32Array {
    return this.leads[index].monomials;
  }

  ecart(index: number): number {
    return this.leads[index].ecart;
  }

  /** The elements whose leads no later one divides, oldest first. */
  activeElements(): number[] {
    const active: number[] = [];
    for (const lead of this.leads) if (!lead.redundant) active.push(lead.index);
    return active;
  }

  /** One element for each minimal lead monomial, and all the records, but no relation, by ascending lead. */
  minimalElements(): number[] {
    const { layout } = this;
    const active = this.leads.slice(this.problem.relationCount).filter((lead) => !lead.redundant);
    const isRecord = (lead: Lead) => this.isRecord(lead.monomials);
    const paired = active.filter((lead) => !isRecord(lead));
    return (this.hasEcarts ? withMinimalLeads(layout, paired) : paired)
      .concat(active.filter(isRecord))
      .sort((a, b) => layout.compare(a.monomials, 0, b.monomials, 0))
      .map((lead) => lead.index);
  }

  /** Registers the next element by the first of these monomials. `paired: false` is for a known basis, which comes first. */
  add(monomial: Int32Array, sugar: number, paired = true): void {
    const { layout, problem } = this;
    const ecart = sugar - sugarOf(problem, monomial, true);
    const exponents = layout.decode(monomial, 0);
    if (this.homogenized) exponents.push(ecart);
    this.hasEcarts ||= this.homogenized && ecart > 0;
    const mask = layout.mask(monomial, 0);
    const lead: Lead = { index: this.leads.length, monomials: monomial, exponents, mask, ecart, redundant: false };
    this.leads.push(lead);
    const component = monomial[layout.componentSlot];
    if (lead.index < problem.relationCount) this.relations.push(lead);
    if (lead.index < problem.relationCount || this.isRecord(monomial)) return;
    const peers = this.active.get(component) ?? [];
    tick(1 + (peers.length >> 1) + (this.pairs.length >> 3));
    this.hasUnit ||= component === 0 && lead.mask === 0;
    if (paired) {
      this.dropChainedPairs(lead);
      const partners = this.relations.length > 0 ? this.relations.concat(peers) : peers;
      for (const candidate of this.minimalCandidates(lead, partners)) {
        if (!candidate.coprime) this.addPair(candidate.lead, lead);
      }
    } else lead.redundant = peers.some((peer) => this.leadDivides(peer, lead));
    if (lead.redundant) return;
    let kept = 0;
    for (const peer of peers) {
      peer.redundant = this.leadDivides(lead, peer);
      if (!peer.redundant) peers[kept++] = peer;
    }
    peers.length = kept;
    peers.push(lead);
    this.active.set(component, peers);
  }

  /** Whether an element holds nothing but its record. It then forms no pairs. */
  private isRecord(monomial: Int32Array): boolean {
    return this.problem.tracking && isEliminated(monomial);
  }

  private leadDivides(a: Lead, b: Lead): boolean {
    return (a.mask & ~b.mask) === 0 && divides(a.exponents, b.exponents);
  }

  private sort(): void {
    if (!this.sorted) this.pairs.sort((a, b) => b.sugar - a.sugar || this.layout.compare(b.lcm, 0, a.lcm, 0));
    this.sorted = true;
  }

  private addPair(first: Lead, second: Lead): void {
    const { layout } = this;
    const lcm = new Int32Array(layout.width);
    layout.lcm(first.monomials, 0, second.monomials, 0, lcm, 0);
    const sugar = sugarOf(this.problem, lcm) + Math.max(first.ecart, second.ecart);
    this.pairs.push({ first: first.index, second: second.index, lcm, mask: first.mask | second.mask, sugar });
    this.sorted = false;
  }

  /** Drops each pair whose lcm the new lead divides, with smaller lcms on both sides. */
  private dropChainedPairs(lead: Lead): void {
    const { pairs, leads, layout } = this;
    const smallerLcm = (own: readonly number[], other: readonly number[]) =>
      other.some((e, v) => e > own[v] && e > lead.exponents[v]);
    let kept = 0;
    for (let k = 0; k < pairs.length; k++) {
      const pair = pairs[k];
      const chained =
        (lead.mask & ~pair.mask) === 0 &&
        layout.divides(lead.monomials, 0, pair.lcm, 0) &&
        (!this.homogenized || lead.ecart <= Math.max(leads[pair.first].ecart, leads[pair.second].ecart)) &&
        smallerLcm(leads[pair.first].exponents, leads[pair.second].exponents) &&
        smallerLcm(leads[pair.second].exponents, leads[pair.first].exponents);
      if (!chained) pairs[kept++] = pair;
    }
    pairs.length = kept;
  }

  /** One candidate for each minimal lcm: one with coprime leads where there is one, and otherwise that of least sugar. */
  private minimalCandidates({ exponents }: Lead, partners: readonly Lead[]): Candidate[] {
    const minimal: Candidate[] = [];
    const factor = exponents.slice();
    const { variableCount, componentSlot } = this.layout;
    // The variables that are factors by themselves. They rule out most others, and the newest partners bring them.
    const linear: number[] = [];
    for (let i = partners.length - 1; i >= 0; i--) {
      const lead = partners[i];
      if (exceedsIn(lead.exponents, exponents, linear)) continue;
      let degree = 0;
      let mask = 0;
      let coprime = lead.monomials[componentSlot] === 0;
      for (let v = 0; v < factor.length; v++) {
        const e = lead.exponents[v];
        const surplus = e - exponents[v];
        factor[v] = Math.max(surplus, 0);
        degree += factor[v];
        mask |= (surplus > 0 ? 1 : 0) << v;
        if (factor[v] !== e && v < variableCount) coprime = false;
      }
      let k = 0;
      while (k < minimal.length && ((minimal[k].mask & ~mask) !== 0 || !divides(minimal[k].factor, factor))) k++;
      if (k < minimal.length) {
        const rival = minimal[k];
        const better = !rival.coprime && (coprime || lead.ecart <= rival.lead.ecart);
        if (!better || !divides(factor, rival.factor)) continue;
      }
      let kept = 0;
      for (const other of minimal)
        if ((mask & ~other.mask) !== 0 || !divides(factor, other.factor)) minimal[kept++] = other;
      minimal[kept] = { lead, factor: factor.slice(), mask, coprime };
      minimal.length = kept + 1;
      if (degree === 1) linear.push(factor.indexOf(1));
    }
    return minimal;
  }
}
