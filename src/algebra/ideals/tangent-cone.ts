import { homogenize } from "../polynomials/calculus.js";
import { transfer } from "../polynomials/maps.js";
import { byDegree, range } from "../polynomials/order.js";
import { withExtraVariables } from "./elimination.js";
import { Ideal } from "./ideal.js";

/**
 * The ideal of the lowest-degree forms of I's elements. By Lazard's method: a Gröbner basis of the homogenized
 * generators, in an order that prefers the new variable, is a standard basis at the origin.
 */
export function tangentCone(I: Ideal): Ideal {
  const { ring } = I;
  const t = ring.variableCount;
  const degrees = range(t + 1).map(() => [1]);
  const extended = withExtraVariables(ring, [1]).with({
    order: [...byDegree(range(t + 1)), ...byDegree([t])],
    degrees,
  });
  const homogenized = I.generators.map((f) => homogenize(transfer(f, extended), t));
  const forms = new Ideal(extended, homogenized).basis().elements.map((g) => {
    const lowest = g.filterTerms((s) => g.exponent(s, t) === g.exponent(0, t));
    return transfer(lowest.multiply(extended.variable(t).power(-g.exponent(0, t))), ring);
  });
  return new Ideal(ring, forms);
}
