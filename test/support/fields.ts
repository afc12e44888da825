import fc from "fast-check";
import { AlgebraicExtension } from "../../src/algebra/coefficients/extension.js";
import { galoisField } from "../../src/algebra/coefficients/galois-field.js";
import { PrimeField } from "../../src/algebra/coefficients/prime-field.js";
import { QQ } from "../../src/algebra/coefficients/rationals.js";
import { RationalFunctionField } from "../../src/algebra/factorization/rational-functions.js";
import { toDense } from "../../src/algebra/polynomials/dense.js";
import { naturalMap, RingMap } from "../../src/algebra/polynomials/maps.js";
import { parsePolynomial } from "../../src/algebra/polynomials/parse.js";
import { PolynomialRing } from "../../src/algebra/polynomials/polynomial.js";

export const ringOn = (domain, variables) => new PolynomialRing({ domain, variables: variables.split(",") });

/** The generators and parameters of a tower of fields, as [name, element] pairs. */
export function namedElements(field) {
  if (!field.subfield) return [];
  const inherited = namedElements(field.subfield.domain).map(([name, c]) => [name, field.subfield.include(c)]);
  const own = field.parameters?.variables.map((name, i) => [name, field.parameter(i)]);
  return [...inherited, ...(own ?? [[field.name, field.generator]])];
}

/** Reads a polynomial whose coefficients may name the field's generators and parameters. */
export function read(R, text) {
  const named = namedElements(R.domain);
  if (named.length === 0) return parsePolynomial(R, text);
  const flat = new PolynomialRing({ domain: QQ, variables: [...R.variables, ...named.map(([name]) => name)] });
  const images = [...R.generators(), ...named.map(([, c]) => R.constant(c))];
  const scalar = naturalMap(QQ, R.domain);
  return new RingMap(flat, R, images, (c) => R.constant(scalar(c))).apply(parsePolynomial(flat, text));
}

export const extend = (base, name, text) =>
  new AlgebraicExtension(base, name, toDense(read(ringOn(base, name), text), 0));

export const withParameters = (base, names) => new RationalFunctionField(ringOn(base, names));

/** A field of each kind. */
export const FIELDS = {
  QQ,
  "Z/2": PrimeField.of(2),
  "Z/3": PrimeField.of(3),
  "Z/101": PrimeField.of(101),
  "Z/2147483647": PrimeField.of(2147483647),
  "GF(4)": galoisField(2, 2),
  "GF(27)": galoisField(3, 3),
  "GF(1009^2)": galoisField(1009, 2),
  "QQ(i)": extend(QQ, "i", "i^2+1"),
  "QQ(a)(b)": extend(extend(QQ, "a", "a^2-2"), "b", "2*b^2-a-1"),
  "QQ(u)": withParameters(QQ, "u"),
  "Z/2(u,v)": withParameters(PrimeField.of(2), "u,v"),
  "QQ(u)(a)": extend(withParameters(QQ, "u"), "a", "a^2-u"),
  "Z/3(u)(a)": extend(withParameters(PrimeField.of(3), "u"), "a", "a^2-u"),
};

/** Short polynomials whose coefficients use the field's generators and parameters. */
export function arbitraryOverField(R, { terms = 3, exponent = 2 } = {}) {
  const { domain } = R;
  const term = fc.record({
    coefficient: fc
      .tuple(fc.integer({ min: -5, max: 5 }), fc.constantFrom(domain.one, ...namedElements(domain).map(([, c]) => c)))
      .map(([n, c]) => domain.multiply(domain.fromInteger(BigInt(n)), c)),
    exponents: fc.tuple(...R.variables.map(() => fc.nat(exponent))),
  });
  return fc
    .array(term, { minLength: 2, maxLength: terms })
    .map((list) => R.fromTerms(list))
    .filter((f) => !f.isZero);
}
