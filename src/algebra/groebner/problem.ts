import type { Polynomial } from "../polynomials/polynomial.js";

export interface BasisOptions {
  /** One positive weight a variable, that decides which pairs come first. Best is one that makes the input homogeneous. */
  readonly weights?: readonly number[];
  /** The degrees of the unit vectors under those weights. */
  readonly shifts?: readonly number[];
  /** Further generators, that are a Gröbner basis by themselves. */
  readonly known?: readonly Polynomial[];
  /** For homogeneous input: stop after this degree. The result is a basis up to there. */
  readonly degreeLimit?: number;
}

/** The greatest degree of a term, counting its component's shift. */
export function shiftedDegree(f: Polynomial, weights: readonly number[], shifts: readonly number[] = []): number {
  let degree = Number.NEGATIVE_INFINITY;
  for (let t = 0; t < f.length; t++) {
    degree = Math.max(degree, f.termDegree(t, weights) + (shifts[f.component(t) - 1] ?? 0));
  }
  return degree;
}
