// The decimal digits of e and pi, from their series in fixed-point arithmetic.
import { tick } from "../runtime/monitor.js";
import { integerPower } from "./integers.js";

/** A constant times `scale`, off by less than `error`. */
type Approximation = (scale: bigint) => { value: bigint; error: bigint };

/** Guard digits are added until the error cannot reach the last digit. */
function truncated(approximate: Approximation, decimals: number): bigint {
  const scale = integerPower(10n, BigInt(decimals));
  for (let guard = 10n ** 10n; ; guard *= guard) {
    const { value, error } = approximate(scale * guard);
    if ((value - error) / guard === (value + error) / guard) return value / guard;
  }
}

const exponentialSeries: Approximation = (scale) => {
  let [value, count] = [0n, 0n];
  for (let term = scale; term > 0n; term /= ++count) {
    tick(Number(count));
    value += term;
  }
  return { value, error: count + 2n };
};

/** The arc tangent of 1/n. */
function arcTangentSeries(n: bigint, scale: bigint): ReturnType<Approximation> {
  let [value, count] = [0n, 0n];
  for (let power = scale / n; power !== 0n; power /= -n * n) {
    tick(Number(count));
    value += power / (2n * count++ + 1n);
  }
  return { value, error: count + 1n };
}

const machinFormula: Approximation = (scale) => {
  const [first, second] = [arcTangentSeries(5n, scale), arcTangentSeries(239n, scale)];
  return { value: 16n * first.value - 4n * second.value, error: 16n * first.error + 4n * second.error };
};

/** e 10^decimals, rounded down. */
export const digitsOfE = (decimals: number) => truncated(exponentialSeries, decimals);

/** pi 10^decimals, rounded down. */
export const digitsOfPi = (decimals: number) => truncated(machinFormula, decimals);
