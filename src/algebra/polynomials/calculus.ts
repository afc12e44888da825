// Operations that single out one variable.
import type { Polynomial, Term } from "./polynomial.js";

export function derivative(f: Polynomial, variable: number): Polynomial {
  const { domain } = f.ring;
  return f.ring.fromTerms(
    f.terms().flatMap((term) => {
      const e = term.exponents[variable];
      const coefficient = domain.multiply(term.coefficient, domain.fromInteger(BigInt(e)));
      return e === 0 ? [] : { ...term, coefficient, exponents: term.exponents.with(variable, e - 1) };
    }),
  );
}

/** [c0, c1, ...] with f = c0 + c1 x + ..., where x is the variable; empty for zero. */
export function coefficientsIn(f: Polynomial, variable: number): Polynomial[] {
  const groups = Array.from({ length: Math.max(0, f.degreeIn(variable) + 1) }, (): Term[] => []);
  for (const term of f.terms()) {
    groups[term.exponents[variable]].push({ ...term, exponents: term.exponents.with(variable, 0) });
  }
  return groups.map((terms) => (terms.length === 0 ? f.ring.zero : f.ring.fromTerms(terms)));
}

/** Multiplies each term by the power of the variable that brings it to the top degree. The variable has weight 1. */
export function homogenize(
  f: Polynomial,
  variable: number,
  weights?: readonly number[],
  shifts: readonly number[] = [],
): Polynomial {
  const degrees = f.coefficients.map((_, t) => f.termDegree(t, weights) + (shifts[f.component(t) - 1] ?? 0));
  const top = degrees.reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY);
  return f.ring.fromTerms(
    f.terms().map((term, t) => ({
      ...term,
      exponents: term.exponents.with(variable, term.exponents[variable] + top - degrees[t]),
    })),
  );
}
