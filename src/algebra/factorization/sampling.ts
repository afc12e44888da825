// Where random evaluation points come from. A small finite field has too few, and is extended.

import type { Coefficient, Domain } from "../coefficients/domain.js";
import { AlgebraicExtension } from "../coefficients/extension.js";
import { finiteExtension, randomElement } from "../coefficients/galois-field.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { UnsupportedError } from "../runtime/errors.js";
import type { Random } from "../runtime/random.js";
import { FiniteFieldFactorization } from "./finite-field-factors.js";
import { isFunctionField } from "./fractions.js";

/** Points are first sought in the largest extension within this size, which then grows after each few failures. */
const FIRST_SIZE_BITS = 10;
const BITS_PER_ENLARGEMENT = 3;
const ATTEMPTS_PER_SIZE = 2;

/** A non-zero element: any in a finite field, and otherwise one of about `choices` simple ones. */
export function samplePoint(field: Domain, random: Random, choices: number): Coefficient {
  for (;;) {
    const value = field.size === undefined ? simpleElement(field, random, choices) : randomElement(field, random);
    if (!field.isZero(value)) return value;
  }
}

function simpleElement(field: Domain, random: Random, choices: number): Coefficient {
  const p = field.characteristic;
  if (p === 0 || p >= choices) return field.fromInteger(BigInt(random.below(choices) - (choices >> 1)));
  if (field instanceof AlgebraicExtension) return field.subfield.include(simpleElement(field.base, random, choices));
  if (!isFunctionField(field)) throw new UnsupportedError("a gcd in several variables over this coefficient field");
  const { parameters } = field;
  const terms = Array.from({ length: Math.ceil(Math.log(choices) / Math.log(p)) }, (_, e) => ({
    coefficient: parameters.domain.fromInteger(BigInt(random.below(p))),
    exponents: [e],
  }));
  return field.fromPolynomial(parameters.fromTerms(terms));
}

/** How many points to choose among in an infinite field: few at first, to keep coefficients short. */
export function choicesFor(attempt: number): number {
  return 2 ** Math.min(8 + attempt, 31);
}

const siblings = new WeakMap<PolynomialRing, WeakMap<Domain, PolynomialRing>>();

/** The ring with other coefficients; the same object each time. */
export function ringOver(ring: PolynomialRing, domain: Domain): PolynomialRing {
  if (domain === ring.domain) return ring;
  const known = siblings.get(ring) ?? new WeakMap<Domain, PolynomialRing>();
  const sibling = known.get(domain) ?? ring.with({ domain });
  siblings.set(ring, known.set(domain, sibling));
  return sibling;
}

const extensions = new WeakMap<Domain, AlgebraicExtension[]>();

/** The extension in which to make an attempt, or undefined where the field itself is large enough. */
export function extensionFor(field: Domain, attempt: number): AlgebraicExtension | undefined {
  if (field.size === undefined) return undefined;
  const bits = FIRST_SIZE_BITS + BITS_PER_ENLARGEMENT * Math.floor(attempt / ATTEMPTS_PER_SIZE);
  const degree = Math.floor(bits / Math.log2(Number(field.size)));
  if (degree <= 1) return undefined;
  if (!extensions.has(field)) requireFiniteField(field);
  const known = extensions.get(field) ?? [];
  extensions.set(field, known);
  known[degree] ??= finiteExtension(field, degree);
  return known[degree];
}

/** The search for an extension would not end over a finite ring that only claims to be a field. */
function requireFiniteField(field: Domain): void {
  if (!(field instanceof AlgebraicExtension)) return;
  requireFiniteField(field.base);
  const { polynomials, minimalPolynomial } = field;
  if (!polynomials.isSeparable(minimalPolynomial)) throw field.reducibility();
  if (new FiniteFieldFactorization(polynomials, minimalPolynomial).degrees().length > 1) throw field.reducibility();
}

export function extendScalars(f: Polynomial, extension: AlgebraicExtension): Polynomial {
  return f.mapCoefficients(extension.subfield.include, ringOver(f.ring, extension));
}

/** f in the ring over the base of its field, where all its coefficients must lie. */
export function restrictScalars(f: Polynomial, ring: PolynomialRing): Polynomial {
  const extension = f.ring.domain as AlgebraicExtension;
  return f.mapCoefficients((c) => extension.coefficients(c)[0], ring);
}
