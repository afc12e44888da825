import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { stage } from "../runtime/monitor.js";
import { type Divider, dividerFor } from "./division.js";
import { Corner } from "./local/corner.js";
import { type BasisOptions, poseProblem } from "./problem.js";
import { solve } from "./strategy.js";
import { bestWeights } from "./weights.js";

/**
 * A Gröbner basis of an ideal or of a submodule of a free module: a standard basis under a local order, a strong one
 * over ZZ.
 */
export class GroebnerBasis {
  private cachedDivider: Divider | undefined;

  /** `elements` must be a Gröbner basis, without zeros. Those from `groebnerBasis` are reduced, monic and ascending. */
  constructor(
    readonly ring: PolynomialRing,
    readonly elements: readonly Polynomial[],
  ) {}

  /** Whether it generates the unit ideal. */
  get isUnit(): boolean {
    return this.elements.some((g) => g.isOne || (!this.ring.isGlobal && g.term(0).isOne));
  }

  /**
   * The normal form. The basis of an ideal reduces vectors too, entry by entry. Under a local order, unless the
   * colength is finite, it is a weak normal form: that of f times a unit, with an irreducible lead.
   */
  reduce(f: Polynomial): Polynomial {
    return this.ring.owned(f).isZero || this.elements.length === 0 ? f : this.divider.remainders([f])[0];
  }

  /** The normal forms of many polynomials. Over Z/p they share their work. */
  reduceAll(polynomials: readonly Polynomial[]): Polynomial[] {
    const remainders = this.divider.remainders(this.nonZero(polynomials));
    let next = 0;
    return polynomials.map((f) => (f.isZero ? f : remainders[next++]));
  }

  contains(f: Polynomial): boolean {
    return this.containsAll([f]);
  }

  containsAll(polynomials: readonly Polynomial[]): boolean {
    const { divider } = this;
    const nonZero = this.nonZero(polynomials);
    return divider.containsAll?.(nonZero) ?? divider.remainders(nonZero).every((f) => f.isZero);
  }

  /** The least monomial outside the lead ideal, for a proper ideal of finite colength under a local order. */
  highestCorner(): Polynomial | undefined {
    return Corner.of(this.ring, this.elements)?.monomial;
  }

  private get divider(): Divider {
    this.cachedDivider ??= dividerFor(this.ring, this.elements);
    return this.cachedDivider;
  }

  private nonZero(polynomials: readonly Polynomial[]): Polynomial[] {
    return polynomials.filter((f) => !this.ring.owned(f).isZero);
  }
}

/** The reduced Gröbner basis of polynomials, or of vectors, by the method that suits the ring and the input. */
export function groebnerBasis(
  ring: PolynomialRing,
  generators: readonly Polynomial[],
  options: BasisOptions = {},
): GroebnerBasis {
  const posed = poseProblem(ring, generators, options);
  const mayReweigh = !options.weights && !options.shifts && options.degreeLimit === undefined;
  const problem = mayReweigh ? { ...posed, weights: bestWeights(ring, posed.known.concat(posed.generators)) } : posed;
  return new GroebnerBasis(
    ring,
    stage("Gröbner basis", () => solve(ring, problem)),
  );
}
