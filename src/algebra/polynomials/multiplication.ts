import { ZZ } from "../coefficients/integers.js";
import { clearDenominators, commonDenominator, QQ, type Rational, rational } from "../coefficients/rationals.js";
import { ResidueRing } from "../coefficients/residue-ring.js";
import { Accumulator } from "./accumulator.js";
import { multiplyDensely } from "./dense-multiplication.js";
import { mergeTerms, shiftMonomials, sortTerms, type TermSpace, type Terms } from "./terms.js";

const MAX_MERGED_TERMS = 2;
const MIN_DENSE_PRODUCTS = 150;

/** The product of two term lists with several terms each. */
export function multiplyTerms(space: TermSpace, f: Terms, g: Terms): Terms {
  if (space.domain === QQ) return multiplyOverRationals(space, f, g);
  const [m, n] = [f.coefficients.length, g.coefficients.length];
  if (Math.min(m, n) <= MAX_MERGED_TERMS)
    return m <= n ? multiplyByMerging(space, f, g) : multiplyByMerging(space, g, f);
  const dense = m * n >= MIN_DENSE_PRODUCTS ? multiplyDensely(space, f, g) : undefined;
  if (dense) return dense;
  const sum = new Accumulator(space);
  sum.addProduct(f, g);
  return sum.total();
}

function multiplyByMerging(space: TermSpace, short: Terms, long: Terms): Terms {
  const { domain, layout } = space;
  const multiples = short.coefficients.map((factor, t): Terms => {
    const monomials = shiftMonomials(layout.width, long.monomials, short.monomials, t * layout.width);
    if (domain.isOne(factor)) return { coefficients: long.coefficients, monomials };
    const multiple = { coefficients: long.coefficients.map((c) => domain.multiply(factor, c)), monomials };
    // Z/m has zero divisors, and so has an extension by a reducible polynomial.
    return domain.subfield || domain instanceof ResidueRing ? sortTerms(space, multiple) : multiple;
  });
  return multiples.reduce((sum, multiple) => mergeTerms(space, sum, multiple, false));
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
