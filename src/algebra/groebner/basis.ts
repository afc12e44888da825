import { PrimeField } from "../coefficients/prime-field.js";
import { QQ } from "../coefficients/rationals.js";
import { ResidueRing } from "../coefficients/residue-ring.js";
import { transfer } from "../polynomials/maps.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { certifying, stage, withinBudget } from "../runtime/monitor.js";
import { primeFieldNormalForms } from "./f4/prime-field.js";
import { Corner } from "./local/corner.js";
import { LocalReducer } from "./local/normal-form.js";
import { reduceToZeroModuloPrimes } from "./modular/membership.js";
import { type BasisOptions, poseProblem } from "./problem.js";
import { Reducer } from "./reducer.js";
import { integerCover } from "./residues.js";
import { solve } from "./strategy.js";
import { integerRemainder } from "./strong.js";
import { bestWeights } from "./weights.js";

/** The work of setting up a matrix, apart from copying the basis. */
const MATRIX_OVERHEAD = 300;
/** How many times more it is to set up matrices modulo two primes. */
const MODULAR_OVERHEAD = 30;

/** A Gröbner basis of an ideal or of a submodule of a free module: a standard basis under a local order, a strong one over ZZ. */
export class GroebnerBasis {
  private globalReducer: Reducer | undefined;
  private localReducer: LocalReducer | undefined;
  private cover: GroebnerBasis | undefined;
  private termCount: number | undefined;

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
   * The normal form. The basis of an ideal reduces vectors too, entry by entry. Under a local order, unless the colength
   * is finite, it is a weak normal form: that of f times a unit, with an irreducible lead.
   */
  reduce(f: Polynomial): Polynomial {
    const { ring } = this;
    if (ring.owned(f).isZero || this.elements.length === 0) return f;
    if (ring.domain instanceof ResidueRing)
      return transfer(this.overIntegers.reduce(this.overIntegers.ring.wrap(f)), ring);
    if (!ring.isGlobal) {
      this.localReducer ??= new LocalReducer(ring, this.elements);
      return this.isUnit ? ring.zero : this.localReducer.normalForm(f);
    }
    if (!ring.domain.isField) return integerRemainder(f, this.positiveElements());
    return ring.domain instanceof PrimeField ? this.reduceAll([f])[0] : this.reducer.normalForm(f);
  }

  /** The normal forms of many polynomials. Over Z/p they share their work. */
  reduceAll(polynomials: readonly Polynomial[]): Polynomial[] {
    const { ring } = this;
    if (!(ring.domain instanceof PrimeField) || !ring.isGlobal) return polynomials.map((f) => this.reduce(f));
    const plain = () => polynomials.map((f) => this.reducer.normalForm(ring.owned(f)));
    return withinBudget(MATRIX_OVERHEAD + this.size, plain) ?? this.reduceByMatrix(polynomials);
  }

  contains(f: Polynomial): boolean {
    return this.containsAll([f]);
  }

  containsAll(polynomials: readonly Polynomial[]): boolean {
    const { ring, elements } = this;
    const { domain } = ring;
    if (domain instanceof PrimeField && ring.isGlobal) return this.reduceAll(polynomials).every((f) => f.isZero);
    if (!ring.isGlobal || !domain.isField) return polynomials.every((f) => this.reduce(f).isZero);
    const exact = () => polynomials.every((f) => this.reducer.reducesToZero(ring.owned(f)));
    if (domain !== QQ) return exact();
    const quick = withinBudget(MODULAR_OVERHEAD * (MATRIX_OVERHEAD + this.size), exact);
    return quick ?? (reduceToZeroModuloPrimes(ring, elements, polynomials) && (!certifying() || exact()));
  }

  /** The least monomial outside the lead ideal, for a proper ideal of finite colength under a local order. */
  highestCorner(): Polynomial | undefined {
    return Corner.of(this.ring, this.elements)?.monomial;
  }

  private get size(): number {
    this.termCount ??= this.elements.reduce((count, g) => count + g.length, 0);
    return this.termCount;
  }

  private get reducer(): Reducer {
    this.globalReducer ??= new Reducer(this.ring, this.elements);
    return this.globalReducer;
  }

  private get overIntegers(): GroebnerBasis {
    if (!this.cover) {
      const { cover, modulus } = integerCover(this.ring);
      this.cover = new GroebnerBasis(cover, [modulus, ...this.elements.map((g) => cover.wrap(g))]);
    }
    return this.cover;
  }

  private positiveElements(): Polynomial[] {
    return this.elements.map((g) => ((g.leadCoefficient as bigint) < 0n ? g.negate() : g));
  }

  private reduceByMatrix(polynomials: readonly Polynomial[]): Polynomial[] {
    const nonZero = polynomials.filter((f) => !this.ring.owned(f).isZero);
    const forms = primeFieldNormalForms(this.ring, this.elements, nonZero);
    let next = 0;
    return polynomials.map((f) => (f.isZero ? f : forms[next++]));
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
