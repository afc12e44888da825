import { isWeightedHomogeneous, positiveWeights } from "../polynomials/grading.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { withinBudget } from "../runtime/monitor.js";
import { groebnerBasis } from "./basis.js";
import { minimalGenerators } from "./minimal.js";

/** Part of a list of inhomogeneous generators may have a far harder Gröbner basis than the whole. */
const BUDGET = 400_000;

/**
 * Some of the generators, that generate the same ideal modulo a `known` Gröbner basis. Homogeneous ones do so minimally. Of others, each goes that a
 * bounded computation shows to lie in the ideal of the rest.
 */
export function irredundantGenerators(
  ring: PolynomialRing,
  generators: readonly Polynomial[],
  known: readonly Polynomial[] = [],
): Polynomial[] {
  const byDegree = () => minimalGenerators(ring, generators, { known });
  if ([...generators, ...known].every((f) => isWeightedHomogeneous(f, positiveWeights(ring)))) return byDegree();
  let kept = withinBudget(BUDGET, byDegree) ?? [...generators];
  withinBudget(BUDGET, () => {
    for (const f of kept.toReversed()) {
      const others = kept.filter((g) => g !== f);
      if (groebnerBasis(ring, others, { known }).contains(f)) kept = others;
    }
  });
  return kept;
}
