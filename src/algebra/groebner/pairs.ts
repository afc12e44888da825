import type { MonomialLayout } from "../polynomials/monomials.js";
import type { Terms } from "../polynomials/terms.js";
import { tick } from "../runtime/monitor.js";
import { isEliminated, type Problem } from "./problem.js";

export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly lcm: Int32Array;
  readonly mask: number;
  readonly sugar: number;
}

interface Lead {
  readonly index: number;
  readonly monomial: Int32Array;
  readonly exponents: readonly number[];
  readonly mask: number;
  /** The sugar less the lead monomial's degree. */
  readonly excess: number;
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

/** The critical pairs that remain, thinned by the criteria of Gebauer and Möller. It sees lead monomials only. */
export class PairQueue {
  /** Whether the monomial 1 is a lead. */
  hasUnit = false;
  private readonly layout: MonomialLayout;
  private readonly leads: Lead[] = [];
  /** For each component, the leads that are not redundant. */
  private readonly active = new Map<number, Lead[]>();
  private readonly pairs: Pair[] = [];
  private sorted = true;

  constructor(private readonly problem: Problem<Terms>) {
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
    return this.leads[index].monomial;
  }

  isRedundant(index: number): boolean {
    return this.leads[index].redundant;
  }

  /** The elements that are not redundant, by ascending lead. */
  minimalElements(): number[] {
    return this.leads
      .filter((lead) => !lead.redundant)
      .sort((a, b) => this.layout.compare(a.monomial, 0, b.monomial, 0))
      .map((lead) => lead.index);
  }

  /**
   * Registers the next element by the first of these monomials. `paired: false` is for the elements of a known basis,
   * which come first; of the others, none may have a lead that an earlier one divides.
   */
  add(monomial: Int32Array, sugar: number, paired = true): void {
    const { layout, problem } = this;
    const lead: Lead = {
      index: this.leads.length,
      monomial,
      exponents: layout.decode(monomial, 0),
      mask: layout.mask(monomial, 0),
      excess: sugar - layout.degree(monomial, 0, problem.weights),
      redundant: false,
    };
    this.leads.push(lead);
    if (problem.tracking && isEliminated(monomial)) return;
    const component = monomial[layout.componentSlot];
    const peers = this.active.get(component) ?? [];
    tick(1 + (peers.length >> 1) + (this.pairs.length >> 3));
    this.hasUnit ||= component === 0 && lead.mask === 0;
    if (paired) {
      this.dropChainedPairs(lead);
      for (const candidate of this.minimalCandidates(lead, peers, component === 0)) {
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
    layout.lcm(first.monomial, 0, second.monomial, 0, lcm, 0);
    const sugar = layout.degree(lcm, 0, this.problem.weights) + Math.max(first.excess, second.excess);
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
        layout.divides(lead.monomial, 0, pair.lcm, 0) &&
        smallerLcm(leads[pair.first].exponents, leads[pair.second].exponents) &&
        smallerLcm(leads[pair.second].exponents, leads[pair.first].exponents);
      if (!chained) pairs[kept++] = pair;
    }
    pairs.length = kept;
  }

  /** One candidate for each minimal lcm: one with coprime leads where there is one, and otherwise that of least sugar. */
  private minimalCandidates({ exponents }: Lead, peers: readonly Lead[], isIdeal: boolean): Candidate[] {
    const minimal: Candidate[] = [];
    const factor = exponents.slice();
    for (const lead of peers) {
      let mask = 0;
      let coprime = isIdeal;
      for (let v = 0; v < factor.length; v++) {
        const e = lead.exponents[v];
        const surplus = e - exponents[v];
        factor[v] = Math.max(surplus, 0);
        mask |= (surplus > 0 ? 1 : 0) << v;
        if (factor[v] !== e) coprime = false;
      }
      let k = 0;
      while (k < minimal.length && ((minimal[k].mask & ~mask) !== 0 || !divides(minimal[k].factor, factor))) k++;
      if (k < minimal.length) {
        const rival = minimal[k];
        const better = !rival.coprime && (coprime || lead.excess < rival.lead.excess);
        if (!better || !divides(factor, rival.factor)) continue;
      }
      let kept = 0;
      for (const other of minimal)
        if ((mask & ~other.mask) !== 0 || !divides(factor, other.factor)) minimal[kept++] = other;
      minimal[kept] = { lead, factor: factor.slice(), mask, coprime };
      minimal.length = kept + 1;
    }
    return minimal;
  }
}
