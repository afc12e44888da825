import { bitLength } from "../../coefficients/integers.js";
import { modularInverse } from "../../coefficients/number-theory.js";
import { tick } from "../../runtime/monitor.js";

/** Up to this many moduli, a plain sum beats splitting them in halves. */
const FLAT_COUNT = 128;

/** Chinese remaindering for fixed coprime moduli. */
export interface Remainders {
  readonly product: bigint;
  /** Some integer that has the k-th residue modulo the k-th modulus. */
  combine(residue: (k: number) => number): bigint;
}

function flatRemainders(moduli: readonly number[], start: number, end: number): Remainders {
  const factors = moduli.slice(start, end).map(BigInt);
  const product = factors.reduce((a, b) => a * b);
  const idempotents = factors.map((m) => {
    const others = product / m;
    return others * modularInverse(others % m, m);
  });
  return {
    product,
    combine(residue) {
      tick(factors.length * (1 + (factors.length >> 5)));
      let sum = 0n;
      for (let k = start; k < end; k++) sum += BigInt(residue(k)) * idempotents[k - start];
      return sum;
    },
  };
}

export function remaindersFor(moduli: readonly number[], start = 0, end = moduli.length): Remainders {
  if (end - start <= FLAT_COUNT) return flatRemainders(moduli, start, end);
  const middle = (start + end) >> 1;
  const low = remaindersFor(moduli, start, middle);
  const high = remaindersFor(moduli, middle, end);
  const inverse = modularInverse(low.product, high.product);
  const work = bitLength(inverse) >> 3;
  return {
    product: low.product * high.product,
    combine(residue) {
      tick(work);
      const first = low.combine(residue);
      return first + low.product * (((high.combine(residue) - first) * inverse) % high.product);
    },
  };
}
