import { positiveWeights } from "../polynomials/grading.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { report } from "../runtime/monitor.js";
import { PairQueue } from "./pairs.js";
import { type BasisOptions, shiftedDegree } from "./problem.js";
import { Reducer } from "./reducer.js";

/** Buchberger's algorithm with sugar, over any field and under a global order. Generators may come at any time. */
export class Buchberger {
  private readonly elements: Polynomial[] = [];
  private readonly queue: PairQueue;
  private readonly reducer: Reducer;
  private readonly weights: readonly number[];
  private unit = false;

  constructor(
    private readonly ring: PolynomialRing,
    private readonly options: BasisOptions = {},
  ) {
    this.weights = options.weights ?? positiveWeights(ring);
    this.queue = new PairQueue(ring.layout, this.weights);
    this.reducer = new Reducer(ring);
    for (const g of options.known ?? []) this.insert(g, this.degree(g), false);
  }

  degree(f: Polynomial): number {
    return shiftedDegree(f, this.weights, this.options.shifts);
  }

  /** Adds a generator, and tells whether the basis so far leaves a remainder of it. */
  add(f: Polynomial): boolean {
    const remainder = this.reducer.reduce(f.primitive());
    if (!remainder.isZero) this.insert(remainder, this.degree(f));
    return !remainder.isZero;
  }

  /** Treats every pair of at most this sugar. */
  advance(limit = Number.POSITIVE_INFINITY): void {
    const { queue, elements } = this;
    while (!this.unit && queue.lowestSugar() <= limit) {
      const pair = queue.pop();
      if (!pair) return;
      report(`degree ${pair.sugar}, ${elements.length} elements, ${queue.size} pairs left`);
      const remainder = this.reducer.reducePair(elements[pair.first], elements[pair.second], pair.lcm);
      if (!remainder.isZero) this.insert(remainder, pair.sugar);
    }
  }

  /** The basis so far: reduced, monic and ascending. */
  basis(): Polynomial[] {
    return reduceTails(
      this.ring,
      this.elements.filter((_, i) => !this.queue.isRedundant(i)),
    );
  }

  private insert(f: Polynomial, sugar: number, paired = true): void {
    const g = f.primitive();
    this.elements.push(g);
    this.reducer.add(g);
    this.queue.add(g.monomials.slice(0, this.ring.layout.width), Math.max(sugar, this.degree(g)), paired);
    this.unit ||= g.isConstant;
  }
}

/** Turns a Gröbner basis into the reduced one: minimal, monic and ascending, with no reducible term. */
export function reduceTails(ring: PolynomialRing, basis: readonly Polynomial[]): Polynomial[] {
  const reducer = new Reducer(ring);
  const reduced: Polynomial[] = [];
  for (const f of basis.toSorted((a, b) => a.compareLead(b))) {
    if (reduced.some((g) => ring.layout.divides(g.monomials, 0, f.monomials, 0))) continue;
    const g = reducer.reduce(f.primitive(), 1).primitive();
    reducer.add(g);
    reduced.push(g);
  }
  return reduced.map((g) => g.monic());
}

/** The reduced Gröbner basis, monic and ascending. */
export function buchberger(
  ring: PolynomialRing,
  generators: readonly Polynomial[],
  options: BasisOptions = {},
): Polynomial[] {
  const run = new Buchberger(ring, options);
  const limit = options.degreeLimit ?? Number.POSITIVE_INFINITY;
  const inputs = generators
    .map((f) => ({ f, degree: run.degree(f) }))
    .filter(({ f, degree }) => !f.isZero && degree <= limit);
  for (const { f, degree } of inputs.sort((a, b) => a.degree - b.degree || a.f.compareLead(b.f))) {
    run.advance(degree - 1);
    run.add(f);
  }
  run.advance(limit);
  return run.basis();
}
