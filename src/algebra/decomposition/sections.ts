// Proofs about the components of top dimension, from the points in which a linear space meets them.
// Luck decides only whether a proof is found: each one is checked, and failure proves nothing.
import { randomElement } from "../coefficients/galois-field.js";
import { nextPrime } from "../coefficients/number-theory.js";
import { PrimeField } from "../coefficients/prime-field.js";
import { QQ } from "../coefficients/rationals.js";
import { type Dense, UnivariateRing } from "../coefficients/univariate.js";
import { FiniteFieldFactorization } from "../factorization/finite-field-factors.js";
import { minimalPolynomial } from "../groebner/fglm.js";
import { colength, independentSets, leadExponents } from "../ideals/dimension.js";
import { Ideal } from "../ideals/ideal.js";
import { isNilpotentVariable } from "../ideals/standard-monomials.js";
import { positiveWeights } from "../polynomials/grading.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { Random } from "../runtime/random.js";
import { weightedDegree } from "./degrees.js";
import { hull } from "./equidimensional.js";
import { complement } from "./generic-fibre.js";
import { reduceModulo } from "./reduction.js";

/** Sections with more points cost more than they are likely to save. */
const MAX_POINTS = 600;
/** Sections are cut until this many in a row have taught nothing. */
const PATIENCE = 3;
const FIRST_PRIME = 32003n;

/** What is proved of the components of top dimension. */
export interface TopComponents {
  readonly reduced: boolean;
  /** There is one only, and it is reduced. */
  readonly integral: boolean;
  /** There are no other components. */
  readonly unmixed: boolean;
}

/** A random projection to affine space of a variety over a finite field. */
class Projection {
  private readonly unknowns: readonly number[];
  /** Each parameter minus a form of its weight in the unknowns. */
  private readonly coordinates: readonly Polynomial[];
  /** Where the projection is finite: the length of its fibre at infinity, and its degree. */
  private readonly lengthAtInfinity: bigint | undefined;
  readonly degree: number;

  constructor(
    readonly ideal: Ideal,
    parameters: readonly number[],
    private readonly random: Random,
  ) {
    const { ring } = ideal;
    const weights = positiveWeights(ring);
    this.unknowns = complement(ring, parameters);
    this.degree = Number(weightedDegree(ideal)) / this.unknowns.reduce((product, v) => product * weights[v], 1);
    const leads = leadExponents(ideal);
    const isNoetherPosition = this.unknowns.every((v) => isNilpotentVariable(leads, v));
    this.coordinates = parameters.map((u) =>
      isNoetherPosition ? ring.variable(u) : ring.variable(u).subtract(this.randomForm(weights[u])),
    );
    const topForms = ideal
      .basis()
      .elements.map((g) => g.filterTerms((t) => g.termDegree(t, weights) === g.termDegree(0, weights)));
    this.lengthAtInfinity = colength(Ideal.fromBasis(ring, topForms).plus(...this.coordinates));
  }

  get isFinite(): boolean {
    return this.lengthAtInfinity !== undefined;
  }

  get isCohenMacaulay(): boolean {
    return Number(this.lengthAtInfinity) === this.degree;
  }

  /** The minimal polynomial of a linear form on a random fibre, where it shows as many reduced points as the degree. */
  pointsPolynomial(): Dense | undefined {
    const { ring } = this.ideal;
    const points = this.ideal.plus(...this.coordinates.map((f) => f.subtract(this.randomMultiple(ring.one))));
    if (Number(colength(points)) !== this.degree) return undefined;
    const form = ring.sum(this.unknowns.map((v) => this.randomMultiple(ring.variable(v))));
    const minimal = minimalPolynomial(ring, points.basis().elements, form);
    return minimal.length === this.degree + 1 && new UnivariateRing(ring.domain).isSeparable(minimal)
      ? minimal
      : undefined;
  }

  private randomMultiple(f: Polynomial): Polynomial {
    return f.scale(randomElement(f.ring.domain, this.random));
  }

  private randomForm(weight: number): Polynomial {
    const { ring } = this.ideal;
    const weights = positiveWeights(ring);
    const powers = this.unknowns
      .filter((v) => weight % weights[v] === 0)
      .map((v) => ring.variable(v).power(weight / weights[v]));
    return ring.sum(powers.map((m) => this.randomMultiple(m)));
  }
}

/** The ideal over a finite field, again and again; over QQ, modulo one good prime after another. */
function* overFiniteFields(I: Ideal): Generator<Ideal> {
  while (I.ring.domain.size !== undefined) yield I;
  for (let p = FIRST_PRIME; I.ring.domain === QQ; p = nextPrime(p + 1n)) {
    const reduction = reduceModulo(I, PrimeField.of(Number(p)));
    if (reduction) yield reduction;
  }
}

/** The degrees that a factor of a square-free polynomial can have, as the bits of a number. */
function factorDegrees(ring: UnivariateRing, f: Dense): bigint {
  return new FiniteFieldFactorization(ring, f).degrees().reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
}

/**
 * Examines a proper nonzero ideal of a working ring. Under a finite projection every top component meets every fibre,
 * in at least its own degree. So a reduced fibre of the expected length makes them all reduced, and the degree of each
 * is a sum of degrees of closed points. Enough fibres may leave no such sum but the whole.
 */
export function examineTopComponents(I: Ideal, goal: "reduced" | "integral"): TopComponents {
  const known = { reduced: false, integral: false, unmixed: false };
  const [parameters] = independentSets(I);
  const random = new Random();
  const images = overFiniteFields(I);
  let projection: Projection | undefined;
  let possibleDegrees = -1n;
  for (let failures = 0; !known[goal] && failures < (known.reduced ? PATIENCE : 1); ) {
    if (!projection || failures > 0) {
      const image = images.next();
      if (image.done) return known;
      projection = new Projection(image.value, parameters, random);
    }
    const polynomial =
      projection.isFinite && projection.degree <= MAX_POINTS ? projection.pointsPolynomial() : undefined;
    known.unmixed ||= projection.isCohenMacaulay;
    known.reduced ||= polynomial !== undefined;
    failures++;
    if (!polynomial || goal === "reduced") continue;
    const remaining = possibleDegrees & factorDegrees(new UnivariateRing(projection.ideal.ring.domain), polynomial);
    if (remaining !== possibleDegrees) failures = 0;
    possibleDegrees = remaining;
    known.integral = remaining === 1n + (1n << BigInt(projection.degree));
  }
  // A hull costs less modulo a prime, and over QQ there can only be fewer components of lower dimension.
  if (known[goal] && projection && projection.ideal !== I)
    known.unmixed ||= projection.ideal.includes(hull(projection.ideal));
  return known;
}
