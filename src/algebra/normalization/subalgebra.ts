import type { Ideal } from "../ideals/ideal.js";
import { positiveWeights } from "../polynomials/grading.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import type { Overring } from "./overring.js";

/** A monomial in a subalgebra's generators, with its value. */
export interface Product {
  /** Positions of generators, with repetition and in ascending order. */
  readonly factors: readonly number[];
  readonly numerator: Polynomial;
}

/**
 * The ring A[w1, ..., wk] within an overring of A, as the A-module that some monomials in the w generate.
 * It may be taken modulo an ideal of the overring.
 */
export class Subalgebra {
  readonly generators: Polynomial[] = [];
  /** They generate the module, starting with 1. */
  readonly spanning: Product[];
  /** Each product of a spanning monomial and a generator that is not itself spanning. */
  readonly border: Product[] = [];
  private readonly seen = new Set<string>();
  private span: Ideal;

  constructor(
    readonly overring: Overring,
    generators: readonly Polynomial[] = [],
    /** The numerators that count as zero. */
    readonly modulo = overring.base,
  ) {
    this.spanning = [{ factors: [], numerator: overring.denominator }];
    this.span = modulo === overring.base ? overring.multiplesOfDenominator : modulo.plus(overring.denominator);
    this.adjoin(generators);
  }

  contains(numerator: Polynomial): boolean {
    return this.span.contains(numerator);
  }

  /** The numerator of a polynomial in the generators, the last first, and then A's variables. */
  numeratorOf(f: Polynomial): Polynomial {
    const { overring, generators } = this;
    const R = overring.base.ring;
    const summands = f.terms().map(({ coefficient, exponents }) => {
      const factors = generators.toReversed().flatMap((u, j) => new Array<Polynomial>(exponents[j]).fill(u));
      const product = factors.length === 0 ? overring.denominator : factors.reduce((u, v) => overring.multiply(u, v));
      return product.multiply(R.monomial(exponents.slice(generators.length), coefficient));
    });
    return R.sum(summands);
  }

  /** Adjoins, one after another, those elements that it does not yet hold. */
  fill(numerators: readonly Polynomial[]): this {
    for (const u of numerators) if (!this.contains(u)) this.adjoin([u]);
    return this;
  }

  adjoin(generators: readonly Polynomial[]): void {
    this.generators.push(...generators);
    // The list grows while it is read, so that monomials come by ascending degree.
    for (const product of this.spanning) {
      for (const [j, generator] of this.generators.entries()) {
        const factors = [...product.factors, j].sort((a, b) => a - b);
        if (this.seen.has(factors.join())) continue;
        this.seen.add(factors.join());
        const numerator =
          product.factors.length === 0 ? generator : this.overring.multiply(product.numerator, generator);
        if (this.contains(numerator)) this.border.push({ factors, numerator });
        else {
          this.spanning.push({ factors, numerator });
          this.span = this.span.plus(numerator);
        }
      }
    }
  }
}

/** The overring as an algebra over A, with generators none of which is a polynomial in the others. */
export function algebraGenerators(overring: Overring): Subalgebra {
  const { base, denominator } = overring;
  let algebra = new Subalgebra(overring).fill(overring.candidates());

  // Generators of positive degree, taken by ascending degree, cannot be reached from later ones.
  const weights = positiveWeights(base.ring);
  if (overring.isGraded && algebra.generators.every((u) => u.degree(weights) > denominator.degree(weights)))
    return algebra;
  for (const u of algebra.generators.slice(0, -1).reverse()) {
    const without = new Subalgebra(
      overring,
      algebra.generators.filter((v) => v !== u),
    );
    if (without.contains(u)) algebra = without;
  }
  return algebra;
}
