import { Ideal } from "../ideals/ideal.js";
import { transfer } from "../polynomials/maps.js";
import { lex, range } from "../polynomials/order.js";
import type { Polynomial } from "../polynomials/polynomial.js";

/**
 * A triangular set whose saturation by its initials is the prime P: from the lexicographic basis, the least element
 * with each main variable. A polynomial's main variable is its first.
 */
export function characteristicSet(P: Ideal): Polynomial[] {
  const { ring } = P;
  const ordered = ring.with({ order: lex(range(ring.variableCount)) });
  const { elements } = new Ideal(
    ordered,
    P.generators.map((f) => transfer(f, ordered)),
  ).basis();
  const main = elements.map((g) => g.support()[0]);
  return elements.filter((_, k) => main.indexOf(main[k]) === k).map((g) => transfer(g, ring).primitive());
}
