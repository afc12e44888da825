import { coefficientsIn } from "../polynomials/calculus.js";
import { range } from "../polynomials/order.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { Matrix } from "./matrix.js";

/** The shifted coefficients of f, and then of g, from the highest power of the variable down. Neither may be zero. */
export function sylvesterMatrix(f: Polynomial, g: Polynomial, variable: number): Matrix {
  const [a, b] = [f, g].map((h) => coefficientsIn(h, variable).reverse());
  const size = a.length + b.length - 2;
  const rows = (coefficients: readonly Polynomial[], count: number) =>
    range(count).map((i) => range(size).map((j) => coefficients[j - i] ?? f.ring.zero));
  return Matrix.fromRows(f.ring, [...rows(a, b.length - 1), ...rows(b, a.length - 1)], size);
}
