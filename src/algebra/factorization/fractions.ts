// Rational functions as data. Their arithmetic needs the gcd, and the gcd over them needs only what is here.
import type { Coefficient, Domain } from "../coefficients/domain.js";
import { divideExactly } from "../polynomials/division.js";
import { type Polynomial, PolynomialRing, type Term } from "../polynomials/polynomial.js";

/** A quotient of coprime polynomials. The denominator is monic. */
export interface RationalFunction {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
}

/** The field K(u) of fractions of a polynomial ring K[u]. */
export interface FunctionField extends Domain<RationalFunction> {
  readonly parameters: PolynomialRing;
  fromPolynomial(f: Polynomial): RationalFunction;
  commonDenominator(values: readonly RationalFunction[]): Polynomial;
}

export function isFunctionField(domain: Domain): domain is FunctionField {
  return "parameters" in domain;
}

const flatRings = new WeakMap<PolynomialRing, PolynomialRing>();

/** K[x, u] for the ring K(u)[x]: the variables keep their positions, and the parameters follow. */
export function flatRing(ring: PolynomialRing): PolynomialRing {
  let flat = flatRings.get(ring);
  if (!flat) {
    const { domain, variables } = (ring.domain as FunctionField).parameters;
    flat = new PolynomialRing({ domain, variables: [...ring.variables, ...variables] });
    flatRings.set(ring, flat);
  }
  return flat;
}

/** f of K(u)[x] as a numerator in its `flatRing`, over the least denominator in K[u]. */
export function clearParameterDenominators(f: Polynomial): { numerator: Polynomial; denominator: Polynomial } {
  const values = f.coefficients as readonly RationalFunction[];
  const common = (f.ring.domain as FunctionField).commonDenominator(values);
  const terms = values.flatMap(({ numerator, denominator }, t) => {
    const exponents = f.exponents(t);
    const cleared = numerator.multiply(denominator.isOne ? common : divideExactly(common, denominator));
    return cleared.coefficients.map(
      (coefficient, s): Term => ({
        coefficient,
        exponents: exponents.concat(cleared.exponents(s)),
        component: f.component(t),
      }),
    );
  });
  return { numerator: flatRing(f.ring).fromTerms(terms), denominator: common };
}

/** f of K[x, u], in any order, as an element of the ring K(u)[x]. */
export function absorbParameters(f: Polynomial, ring: PolynomialRing): Polynomial {
  const field = ring.domain as FunctionField;
  const count = ring.variableCount;
  const groups = new Map<string, { exponents: number[]; component: number; terms: Term[] }>();
  for (const { coefficient, exponents, component } of f.terms()) {
    const outer = exponents.slice(0, count);
    const key = `${outer};${component}`;
    const group = groups.get(key) ?? { exponents: outer, component, terms: [] };
    group.terms.push({ coefficient, exponents: exponents.slice(count) });
    groups.set(key, group);
  }
  const coefficientOf = (terms: Term[]): Coefficient => field.fromPolynomial(field.parameters.fromTerms(terms));
  return ring.fromTerms(
    Array.from(groups.values(), (group) => ({ ...group, coefficient: coefficientOf(group.terms) })),
  );
}
