import { hilbertNumerator } from "../polynomials/monomial-ideals.js";
import { leadExponents } from "./dimension.js";
import type { Ideal } from "./ideal.js";

/** The dimension of larger/smaller as a vector space; undefined where it is infinite. */
export function lengthBetween(smaller: Ideal, larger: Ideal): bigint | undefined {
  const degrees = smaller.ring.variables.map(() => [1]);
  let series: bigint[] = [];
  for (const [I, sign] of [
    [smaller, 1n],
    [larger, -1n],
  ] as const) {
    for (const { degree, coefficient } of hilbertNumerator(leadExponents(I), degrees, [0])) {
      while (series.length <= degree[0]) series.push(0n);
      series[degree[0]] += sign * coefficient;
    }
  }
  // The length is finite when the difference of the two Hilbert series is a polynomial. Partial sums divide by 1 - t.
  for (let k = 0; k < degrees.length; k++) {
    const sums: bigint[] = [];
    for (const c of series) sums.push(c + (sums.at(-1) ?? 0n));
    if ((sums.pop() ?? 0n) !== 0n) return undefined;
    series = sums;
  }
  return series.reduce((sum, c) => sum + c, 0n);
}
