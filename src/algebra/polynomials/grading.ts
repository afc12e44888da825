import { gcd } from "../coefficients/integers.js";
import { range } from "./order.js";
import type { Polynomial, PolynomialRing } from "./polynomial.js";

export type Multidegree = readonly number[];

/** The number of entries in the ring's multidegrees. */
export function gradingRank(ring: PolynomialRing): number {
  return ring.degrees[0]?.length ?? 0;
}

/** The multidegree of term t. In component c, `shifts[c - 1]` is added. */
export function termMultidegree(f: Polynomial, t: number, shifts: readonly Multidegree[] = []): number[] {
  const { degrees } = f.ring;
  const shift = shifts[f.component(t) - 1];
  return range(shift?.length ?? gradingRank(f.ring)).map((k) =>
    degrees.reduce((sum, degree, v) => sum + degree[k] * f.exponent(t, v), shift?.[k] ?? 0),
  );
}

/** Whether all terms have one multidegree in the ring's grading. */
export function isHomogeneous(f: Polynomial, shifts: readonly Multidegree[] = []): boolean {
  if (f.length <= 1) return true;
  const lead = termMultidegree(f, 0, shifts);
  return f.coefficients.every((_, t) => termMultidegree(f, t, shifts).every((d, k) => d === lead[k]));
}

/** Whether all terms have one degree under one weight a variable, by default 1. */
export function isWeightedHomogeneous(
  f: Polynomial,
  weights?: readonly number[],
  shifts: readonly number[] = [],
): boolean {
  const degree = (t: number) => f.termDegree(t, weights) + (shifts[f.component(t) - 1] ?? 0);
  return f.coefficients.every((_, t) => degree(t) === degree(0));
}

export function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, x, k) => sum + x * b[k], 0);
}

/** Perceptron steps after which the search for a heft vector gives up. */
const HEFT_SEARCH_STEPS = 20_000;

/** A vector whose product with every one of the multidegrees is positive, if one is found. */
export function findHeft(degrees: readonly Multidegree[]): number[] | undefined {
  const rank = degrees[0]?.length ?? 0;
  const ones = new Array<number>(rank).fill(1);
  const works = (heft: readonly number[]) => degrees.every((degree) => dot(degree, heft) > 0);
  const simple = [...range(rank).map((k) => range(rank).map((j) => (j === k ? 1 : 0))), ones].find(works);
  if (simple) return simple;
  if (degrees.some((degree) => degree.every((d) => d === 0))) return undefined;
  const heft = ones.fill(0);
  for (let step = 0; step < HEFT_SEARCH_STEPS; step++) {
    const missed = degrees.find((degree) => dot(degree, heft) <= 0);
    if (!missed) {
      const content = Number(heft.reduce((g, h) => gcd(g, BigInt(h)), 0n));
      return heft.map((h) => h / content);
    }
    for (let k = 0; k < rank; k++) heft[k] += missed[k];
  }
  return undefined;
}

const knownWeights = new WeakMap<PolynomialRing, readonly number[]>();

/** One positive weight a variable: from the ring's grading where it is positive, and otherwise all 1. */
export function positiveWeights(ring: PolynomialRing): readonly number[] {
  let weights = knownWeights.get(ring);
  if (!weights) {
    const heft = findHeft(ring.degrees);
    weights = ring.degrees.map((degree) => (heft ? dot(degree, heft) : 1));
    knownWeights.set(ring, weights);
  }
  return weights;
}
