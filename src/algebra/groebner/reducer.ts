import type { Coefficient } from "../coefficients/domain.js";
import { gcd, ZZ } from "../coefficients/integers.js";
import { clearDenominators, commonDenominator, QQ, type Rational, rational } from "../coefficients/rationals.js";
import { Geobucket } from "../polynomials/geobucket.js";
import { Polynomial, type PolynomialRing } from "../polynomials/polynomial.js";
import { tick } from "../runtime/monitor.js";

export interface Divisor {
  /** Primitive over QQ, and monic over other fields. */
  readonly polynomial: Polynomial;
  readonly mask: number;
}

/** Division with remainder by a list of polynomials, over a field and under a global order. Over QQ it is fraction-free. */
export class Reducer {
  /** Shortest first, since a short divisor makes the least work. */
  private readonly divisors: Divisor[] = [];
  private readonly bucket: Geobucket;
  private readonly shift: Int32Array;
  private readonly fractionFree: boolean;
  /** The factor by which the last reduction multiplied its input. */
  private scale = 1n;

  constructor(
    readonly ring: PolynomialRing,
    divisors: readonly Polynomial[] = [],
  ) {
    this.fractionFree = ring.domain === QQ;
    this.bucket = new Geobucket({ domain: this.fractionFree ? ZZ : ring.domain, layout: ring.layout });
    this.shift = new Int32Array(ring.layout.width);
    for (const g of divisors) this.add(g.primitive());
  }

  /** g must be as `primitive` leaves it. */
  add(g: Polynomial): void {
    const longer = this.divisors.findLastIndex(({ polynomial }) => polynomial.length <= g.length) + 1;
    this.divisors.splice(longer, 0, { polynomial: g, mask: this.ring.layout.mask(g.monomials, 0) });
  }

  /** The remainder of f itself. */
  normalForm(f: Polynomial): Polynomial {
    if (!this.isReducible(f)) return f;
    if (!this.fractionFree) return this.reduce(f);
    const values = f.coefficients as readonly Rational[];
    const common = commonDenominator(values);
    const remainder = this.reduce(new Polynomial(f.ring, clearDenominators(values, common), f.monomials));
    const scale = this.scale * common;
    return scale === 1n ? remainder : remainder.mapCoefficients((c) => rational(c as bigint, scale));
  }

  /** A non-zero scalar multiple of f's remainder, leaving the first `kept` terms alone. Over QQ, f must be integral. */
  reduce(f: Polynomial, kept = 0): Polynomial {
    this.bucket.clear();
    this.bucket.addMultiple(f, kept, this.ring.domain.one, this.ring.one.monomials);
    return this.drain(f.coefficients.slice(0, kept), [...f.monomials.subarray(0, kept * this.ring.layout.width)]);
  }

  /** A multiple of the remainder of the S-polynomial of two divisors, whose lead monomials have the given lcm. */
  reducePair(f: Polynomial, g: Polynomial, lcm: Int32Array): Polynomial {
    const { domain } = this.ring;
    const common = this.fractionFree ? gcd(f.leadCoefficient as bigint, g.leadCoefficient as bigint) : domain.one;
    this.bucket.clear();
    this.addTail(f, domain.divide(g.leadCoefficient, common), lcm);
    this.addTail(g, domain.negate(domain.divide(f.leadCoefficient, common)), lcm);
    return this.drain([], []);
  }

  private isReducible(f: Polynomial): boolean {
    const { width } = this.ring.layout;
    for (let at = 0; at < f.monomials.length; at += width) if (this.divisorOf(f.monomials, at)) return true;
    return false;
  }

  private divisorOf(monomials: Int32Array, at: number): Polynomial | undefined {
    const { layout } = this.ring;
    const { divisors } = this;
    const absent = ~layout.mask(monomials, at);
    for (let i = 0; i < divisors.length; i++) {
      const { mask, polynomial } = divisors[i];
      if ((mask & absent) === 0 && layout.divides(polynomial.monomials, 0, monomials, at)) return polynomial;
    }
    return undefined;
  }

  /** Adds c times the multiple of g that has the given lead monomial, without that lead. */
  private addTail(g: Polynomial, c: Coefficient, lead: Int32Array): void {
    const { shift } = this;
    for (let k = 0; k < shift.length; k++) shift[k] = lead[k] - g.monomials[k];
    this.bucket.addMultiple(g, 1, c, shift);
  }

  /** Reduces what the bucket holds, and appends the irreducible terms to those given. */
  private drain(coefficients: Coefficient[], words: number[]): Polynomial {
    const { bucket, ring } = this;
    const { lead } = bucket;
    this.scale = 1n;
    for (let c = bucket.popLead(); c !== undefined; c = bucket.popLead()) {
      const g = this.divisorOf(lead, 0);
      tick(8);
      if (!g) {
        coefficients.push(c);
        for (let k = 0; k < lead.length; k++) words.push(lead[k]);
      } else if (!this.fractionFree || g.leadCoefficient === 1n) this.addTail(g, ring.domain.negate(c), lead);
      else {
        const common = gcd(c as bigint, g.leadCoefficient as bigint);
        const factor = (g.leadCoefficient as bigint) / common;
        if (factor !== 1n) {
          bucket.mapCoefficients((a) => (a as bigint) * factor);
          for (let t = 0; t < coefficients.length; t++) coefficients[t] = (coefficients[t] as bigint) * factor;
          this.scale *= factor;
        }
        this.addTail(g, -(c as bigint) / common, lead);
      }
    }
    return new Polynomial(ring, coefficients, new Int32Array(words));
  }
}
