import { ZZ } from "../coefficients/integers.js";
import { clearDenominators, commonDenominator, QQ, type Rational, rational } from "../coefficients/rationals.js";
import { Accumulator } from "./accumulator.js";
import type { TermSpace, Terms } from "./terms.js";

/** The product of two term lists with several terms each. */
export function multiplyTerms(space: TermSpace, f: Terms, g: Terms): Terms {
  if (space.domain === QQ) return multiplyOverRationals(space, f, g);
  const sum = new Accumulator(space);
  sum.addProduct(f, g);
  return sum.total();
}

function multiplyOverRationals({ layout }: TermSpace, f: Terms, g: Terms): Terms {
  let denominator = 1n;
  const [a, b] = [f, g].map((h): Terms => {
    const common = commonDenominator(h.coefficients as Rational[]);
    denominator *= common;
    if (common === 1n) return h;
    return { coefficients: clearDenominators(h.coefficients as Rational[], common), monomials: h.monomials };
  });
  const product = multiplyTerms({ domain: ZZ, layout }, a, b);
  if (denominator === 1n) return product;
  return { ...product, coefficients: product.coefficients.map((c) => rational(c as bigint, denominator)) };
}
