// Families of polynomial systems, and random problems.
import fc from "fast-check";
import { byComponent, byDegree, glex, grevlex, lex, range } from "../../../src/algebra/polynomials/order.js";
import { vectorOf } from "../../../src/algebra/polynomials/vectors.js";
import { arbitraryPolynomial } from "../../support/algebra.js";

export const names = (n) =>
  range(n)
    .map((v) => `x${v}`)
    .join();

export function cyclic(R) {
  const x = R.generators();
  const n = x.length;
  const sums = range(n - 1, 1).map((k) => R.sum(range(n).map((i) => R.product(range(k).map((j) => x[(i + j) % n])))));
  return [...sums, R.product(x).subtract(R.one)];
}

export function katsura(R) {
  const n = R.variableCount - 1;
  const u = (i) => (Math.abs(i) > n ? R.zero : R.variable(Math.abs(i)));
  const indices = range(2 * n + 1, -n);
  const quadrics = range(n).map((m) => R.sum(indices.map((l) => u(l).multiply(u(m - l)))).subtract(u(m)));
  return [R.sum(indices.map(u)).subtract(R.one), ...quadrics];
}

/** Global orders on three variables. */
export const ORDERS = [
  [],
  lex([0, 1, 2]),
  glex([0, 1, 2]),
  grevlex([0, 1, 2], [2, 1, 3]),
  [...byDegree([0]), ...grevlex([0, 1, 2])],
  byComponent(-1),
];

/** Two or three polynomials, or as many vectors of rank two. */
export function arbitraryGenerators(R, shape = { terms: 3 }) {
  const entry = arbitraryPolynomial(R, { ...shape, terms: 2 });
  const vector = fc.tuple(entry, entry).map((entries) => vectorOf(R, entries));
  const several = (item) => fc.array(item, { minLength: 2, maxLength: 3 });
  return fc.oneof(several(arbitraryPolynomial(R, shape)), several(vector));
}

export const texts = (polynomials) => polynomials.map(String);
