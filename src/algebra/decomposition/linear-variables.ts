import type { Polynomial } from "../polynomials/polynomial.js";

/** An equation that says `variable = value`, where the value is free of the variable. */
export interface Solution {
  readonly equation: Polynomial;
  readonly variable: number;
  readonly value: Polynomial;
}

/** The ways to solve f = 0 for a variable that occurs in one term only, alone and to the first power. */
export function solutionsOf(equation: Polynomial): Solution[] {
  const { ring } = equation;
  return equation.coefficients.flatMap((coefficient, t) => {
    if (equation.termDegree(t) !== 1) return [];
    const variable = equation.exponents(t).indexOf(1);
    if (equation.coefficients.some((_, s) => s !== t && equation.exponent(s, variable) > 0)) return [];
    const scale = ring.domain.divide(ring.domain.negate(ring.domain.one), coefficient);
    return { equation, variable, value: equation.filterTerms((s) => s !== t).scale(scale) };
  });
}
