// Classical families of polynomials.

import { tick } from "../runtime/monitor.js";
import { divideExactly } from "./division.js";
import { range } from "./order.js";
import type { Polynomial, PolynomialRing } from "./polynomial.js";

/** The cyclic n-roots, in the first n variables. */
export function cyclicSystem(ring: PolynomialRing, n: number): Polynomial[] {
  const run = (start: number, length: number) => ring.product(range(length, start).map((v) => ring.variable(v % n)));
  const sums = range(n - 1, 1).map((length) => ring.sum(range(n).map((start) => run(start, length))));
  return [...sums, run(0, n).subtract(ring.one)];
}

/** Katsura's equations, in the first n variables. */
export function katsuraSystem(ring: PolynomialRing, n: number): Polynomial[] {
  const u = (k: number) => (Math.abs(k) < n ? ring.variable(Math.abs(k)) : ring.zero);
  const indices = range(2 * n - 1, 1 - n);
  const quadrics = range(n - 1).map((m) => ring.sum(indices.map((k) => u(k).multiply(u(m - k)))).subtract(u(m)));
  return [ring.sum(indices.map(u)).subtract(ring.one), ...quadrics];
}

/** The elementary symmetric polynomials of degrees 0 to `top` in the variables. */
export function elementarySymmetric(
  ring: PolynomialRing,
  variables: readonly number[],
  top = variables.length,
): Polynomial[] {
  const sums = range(top + 1).map((k) => (k === 0 ? ring.one : ring.zero));
  for (const v of variables) {
    for (let k = top; k > 0; k--) sums[k] = sums[k].add(sums[k - 1].multiply(ring.variable(v)));
  }
  return sums;
}

/** The n-th cyclotomic polynomial in the first variable. */
export function cyclotomicPolynomial(ring: PolynomialRing, n: number): Polynomial {
  const known = new Map<number, Polynomial>();
  let latest = ring.one;
  for (const d of range(n, 1).filter((d) => n % d === 0)) {
    tick(d);
    const lower = [...known].filter(([e]) => d % e === 0).map(([, f]) => f);
    latest = divideExactly(ring.variable(0).power(d).subtract(ring.one), ring.product(lower));
    known.set(d, latest);
  }
  return latest;
}
