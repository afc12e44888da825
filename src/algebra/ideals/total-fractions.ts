import { type Coefficient, type Domain, divisionByZero } from "../coefficients/domain.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { AlgebraError } from "../runtime/errors.js";
import type { AffineRing } from "./affine-ring.js";
import { quotient } from "./quotients.js";

/** Both parts are in normal form, and the denominator is no zero divisor. */
export interface AffineFraction {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
}

/**
 * The fractions of an affine ring over a field: its field of fractions, where it is a domain. Without unique
 * factorization there are no lowest terms, so a fraction takes the denominator with the least lead monomial.
 */
export class TotalFractions implements Domain<AffineFraction> {
  readonly isField = true;
  readonly characteristic: number;
  readonly zero: AffineFraction;
  readonly one: AffineFraction;
  readonly subfield: { readonly domain: Domain; include(c: Coefficient): AffineFraction };

  constructor(readonly ring: AffineRing) {
    const { ambient } = ring;
    this.characteristic = ambient.domain.characteristic;
    this.zero = this.include(ambient.zero);
    this.one = this.include(ambient.one);
    this.subfield = { domain: ambient.domain, include: (c) => this.include(ambient.constant(c)) };
  }

  include(f: Polynomial): AffineFraction {
    return { numerator: this.ring.reduce(f), denominator: this.ring.ambient.one };
  }

  fromInteger(n: bigint): AffineFraction {
    return this.include(this.ring.ambient.integer(n));
  }

  isZero(a: AffineFraction): boolean {
    return a.numerator.isZero;
  }

  isOne(a: AffineFraction): boolean {
    return a.numerator.equals(a.denominator);
  }

  equals(a: AffineFraction, b: AffineFraction): boolean {
    return this.ring.reduce(a.numerator.multiply(b.denominator).subtract(b.numerator.multiply(a.denominator))).isZero;
  }

  add(a: AffineFraction, b: AffineFraction): AffineFraction {
    if (a.denominator.equals(b.denominator)) return this.simplify(a.numerator.add(b.numerator), a.denominator);
    const numerator = a.numerator.multiply(b.denominator).add(b.numerator.multiply(a.denominator));
    return this.simplify(numerator, a.denominator.multiply(b.denominator));
  }

  subtract(a: AffineFraction, b: AffineFraction): AffineFraction {
    return this.add(a, this.negate(b));
  }

  negate({ numerator, denominator }: AffineFraction): AffineFraction {
    return { numerator: numerator.negate(), denominator };
  }

  multiply(a: AffineFraction, b: AffineFraction): AffineFraction {
    if (this.isOne(a)) return b;
    if (this.isOne(b)) return a;
    return this.simplify(a.numerator.multiply(b.numerator), a.denominator.multiply(b.denominator));
  }

  divide(a: AffineFraction, b: AffineFraction): AffineFraction {
    if (this.isZero(b)) throw divisionByZero();
    if (this.isZeroDivisor(b.numerator)) throw new AlgebraError(`division by the zero divisor ${b.numerator}`);
    return this.simplify(a.numerator.multiply(b.denominator), a.denominator.multiply(b.numerator));
  }

  format({ numerator, denominator }: AffineFraction): string {
    return denominator.isOne ? String(numerator) : `(${numerator})/(${denominator})`;
  }

  private isZeroDivisor(f: Polynomial): boolean {
    const { relations } = this.ring;
    return !f.isConstant && !relations.includes(quotient(relations, f));
  }

  private simplify(top: Polynomial, bottom: Polynomial): AffineFraction {
    const { ring } = this;
    const [numerator, denominator] = [ring.reduce(top), ring.reduce(bottom)];
    if (numerator.isZero) return this.zero;
    const least = this.leastDenominator(numerator, denominator);
    const rescaled = least && ring.tryDivide(ring.multiply(numerator, least), denominator);
    if (least && rescaled) return { numerator: rescaled, denominator: least };
    const { domain } = ring.ambient;
    return {
      numerator: numerator.scale(domain.divide(domain.one, denominator.leadCoefficient)),
      denominator: denominator.monic(),
    };
  }

  /** The least element of the ideal of all denominators of f/g, where that is another one than g. */
  private leastDenominator(f: Polynomial, g: Polynomial): Polynomial | undefined {
    if (g.isConstant) return undefined;
    const { ring } = this;
    const { elements } = quotient(ring.ideal([g]), f).basis();
    const least = elements.find((d) => !ring.reduce(d).isZero);
    return least && !least.equals(g.monic()) && !this.isZeroDivisor(least) ? least : undefined;
  }
}
