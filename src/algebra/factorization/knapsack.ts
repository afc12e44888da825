// Van Hoeij's recombination: lattice reduction finds which p-adic factors belong to one factor over the integers.
import { bitLength } from "../coefficients/integers.js";
import { heightBits } from "../coefficients/kronecker.js";
import type { ResidueRing } from "../coefficients/residue-ring.js";
import { type Dense, UnivariateRing } from "../coefficients/univariate.js";
import { reduceLattice } from "./lattice.js";

/** The bits that one step feeds into the lattice; few enough for a reduction in doubles. */
const COLUMN_BITS = 30;
/** So few classes are left to the search through subsets. */
const FEW_CLASSES = 8;
/** A squared Gram-Schmidt length must exceed the bound by this factor, far beyond its rounding error, to be dropped. */
const SAFETY_FACTOR = 1.25;

/** The positions of the items, grouped by equal keys. */
export function classesBy<T>(items: readonly T[], key: (position: number) => string): number[][] {
  const classes = new Map<string, number[]>();
  for (let i = 0; i < items.length; i++) {
    const name = key(i);
    if (classes.get(name)?.push(i) === undefined) classes.set(name, [i]);
  }
  return [...classes.values()];
}

/**
 * Fewer classes than there are local factors, such that each factor of f over the integers is made of whole classes;
 * undefined where the precision is too low. The 0-1 vector of each true factor stays in the lattice throughout.
 */
export function knapsackClasses(
  f: Dense<bigint>,
  factors: readonly Dense<bigint>[],
  residues: ResidueRing,
): number[][] | undefined {
  const count = factors.length;
  const modulus = 2 ** COLUMN_BITS;
  const roundingError = count / 2 + 1;
  const weight = Math.ceil(count / 4);
  const balance = (value: number) => value - modulus * Math.round(value / modulus);
  let basis = factors.map((_, i) => factors.map((_, j) => (i === j ? weight : 0)));
  let bound = count * weight ** 2;
  for (const column of traceColumns(f, factors, residues)) {
    const entries = basis.map((row) => column.reduce((sum, c, i) => balance(sum + (row[i] / weight) * c), 0));
    if (entries.every((entry) => entry ** 2 <= count * bound)) continue;
    const wrapAround = [...basis[0].map(() => 0), modulus];
    const reduced = reduceLattice([wrapAround, ...basis.map((row, k) => [...row, entries[k]])]);
    if (!reduced) continue;
    bound += roundingError ** 2;
    basis = reduced.basis;
    while (basis.length > 1 && reduced.norms[basis.length - 1] > SAFETY_FACTOR * bound) basis.pop();
    const classes = classesBy(factors, (i) => basis.map((row) => row[i]).join());
    if (classes.length < count && classes.length <= Math.max(basis.length, FEW_CLASSES)) return classes;
  }
  return undefined;
}

/**
 * Lists with a number for each local factor g, whose sum over a true factor is nearly 0 modulo 2^COLUMN_BITS. They are
 * slices of the digits of the coefficients of f g'/g. For a true factor these are sums over its roots r of coefficients of
 * f/(x - r), each at most the sum of f's absolute coefficients.
 */
function* traceColumns(
  f: Dense<bigint>,
  factors: readonly Dense<bigint>[],
  residues: ResidueRing,
): Generator<number[]> {
  const ring = new UnivariateRing(residues);
  const { size } = residues;
  const image = f.map((c) => residues.fromInteger(c));
  const traces = factors.map((g) => ring.multiply(ring.quotient(image, g), ring.derivative(g)));
  const usableBits = bitLength(size) - 1 - heightBits(f) - Math.ceil(2 * Math.log2(f.length));
  for (let bits = COLUMN_BITS; bits <= usableBits; bits += COLUMN_BITS) {
    for (let j = f.length - 3; j >= 0; j--) {
      const slice = (c: bigint) => BigInt.asIntN(COLUMN_BITS, ((c << BigInt(bits)) + (size >> 1n)) / size);
      yield traces.map((trace) => Number(slice(trace[j] ?? 0n)));
    }
  }
}
