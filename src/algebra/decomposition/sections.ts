// Proofs about the components of top dimension, from the points in which a linear space meets them.
// Luck decides only whether a proof is found: each one is checked, and failure proves nothing.
import { randomElement } from "../coefficients/galois-field.js";
import { nextPrime } from "../coefficients/number-theory.js";
import { PrimeField } from "../coefficients/prime-field.js";
import { QQ } from "../coefficients/rationals.js";
import { UnivariateRing } from "../coefficients/univariate.js";
import { factor } from "../factorization/factor.js";
import { colength, independentSets } from "../ideals/dimension.js";
import { Ideal } from "../ideals/ideal.js";
import { fromDense } from "../polynomials/dense.js";
import { positiveWeights } from "../polynomials/grading.js";
import { RingMap, subring } from "../polynomials/maps.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { Random } from "../runtime/random.js";
import { weightedDegree } from "./degrees.js";
import { complement } from "./generic-fibre.js";
import { minimalPolynomialCoefficients } from "./minimal-polynomial.js";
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
  /** The ring is Cohen-Macaulay, so there are no other components. */
  readonly unmixed: boolean;
}

/** A finite projection to affine space, seen through one fibre. */
interface Section {
  /** The fibre's ideal. */
  readonly points: Ideal;
  /** The degree of the projection. */
  readonly degree: number;
  readonly isCohenMacaulay: boolean;
}

function randomLinearForm(ring: PolynomialRing, random: Random): Polynomial {
  return ring.sum(ring.generators().map((x) => x.scale(randomElement(ring.domain, random))));
}

/** A random combination of the powers of variables that have the given weight. */
function randomForm(ring: PolynomialRing, weight: number, random: Random): Polynomial {
  const terms = positiveWeights(ring).flatMap((w, v) => (weight % w === 0 ? ring.variable(v).power(weight / w) : []));
  return ring.sum(terms.map((m) => m.scale(randomElement(ring.domain, random))));
}

/** Replaces each parameter by a random form and a random constant; undefined where that projection is not finite. */
function cut(I: Ideal, parameters: readonly number[], random: Random): Section | undefined {
  const { ring } = I;
  const weights = positiveWeights(ring);
  const unknowns = complement(ring, parameters);
  const degree = Number(weightedDegree(I)) / unknowns.reduce((product, v) => product * weights[v], 1);
  if (parameters.length === 0) return { points: I, degree, isCohenMacaulay: true };
  const { elements } = I.basis();
  const space = subring(ring, unknowns).ring;
  const isNoetherPosition = unknowns.every((v) => elements.some((g) => g.termDegree(0) === g.exponent(0, v)));
  const forms = weights.map((weight, v) => {
    if (unknowns.includes(v)) return space.variable(unknowns.indexOf(v));
    return isNoetherPosition ? space.zero : randomForm(space, weight, random);
  });
  const image = (images: readonly Polynomial[], polynomials: readonly Polynomial[]) => {
    const map = new RingMap(ring, space, images);
    return new Ideal(
      space,
      polynomials.map((f) => map.apply(f)),
    );
  };
  const topForms = elements.map((g) => g.filterTerms((t) => g.termDegree(t, weights) === g.termDegree(0, weights)));
  const lengthAtInfinity = colength(image(forms, topForms));
  if (lengthAtInfinity === undefined) return undefined;
  const shifted = forms.map((form, v) =>
    unknowns.includes(v) ? form : form.add(space.constant(randomElement(ring.domain, random))),
  );
  return { points: image(shifted, elements), degree, isCohenMacaulay: Number(lengthAtInfinity) === degree };
}

/** The minimal polynomial of a linear form, where it shows the fibre to be as many reduced points as it should be. */
function pointsPolynomial({ points, degree }: Section, random: Random): Polynomial | undefined {
  const { ring } = points;
  if (colength(points) !== BigInt(degree)) return undefined;
  const minimal = minimalPolynomialCoefficients(points, randomLinearForm(ring, random));
  const isReduced = minimal.length === degree + 1 && new UnivariateRing(ring.domain).isSeparable(minimal);
  return isReduced ? fromDense(ring, 0, minimal) : undefined;
}

/** The degrees that a factor of f can have, as the bits of a number. */
function factorDegrees(f: Polynomial): bigint {
  return factor(f).factors.reduce((sums, entry) => sums | (sums << BigInt(entry.factor.degree())), 1n);
}

/** The ideal over a finite field, again and again; over QQ, modulo one good prime after another. */
function* overFiniteFields(I: Ideal): Generator<Ideal> {
  while (I.ring.domain.size !== undefined) yield I;
  for (let p = FIRST_PRIME; I.ring.domain === QQ; p = nextPrime(p + 1n)) {
    const reduction = reduceModulo(I, PrimeField.of(Number(p)));
    if (reduction) yield reduction;
  }
}

/**
 * Examines a proper nonzero ideal of a working ring. Under a finite projection every top component meets every fibre,
 * in at least its own degree. So a reduced fibre of the expected length makes them all reduced, and the degree of each
 * is a sum of degrees of closed points. Enough fibres may leave no such sum but the whole.
 */
export function examineTopComponents(I: Ideal, goal: "reduced" | "integral"): TopComponents {
  const known = { reduced: false, integral: false, unmixed: false };
  const weights = positiveWeights(I.ring);
  const [parameters] = independentSets(I);
  const volume = complement(I.ring, parameters).reduce((product, v) => product * BigInt(weights[v]), 1n);
  if (weightedDegree(I) > BigInt(MAX_POINTS) * volume) return known;
  const random = new Random();
  let possibleDegrees = -1n;
  let failures = 0;
  for (const J of overFiniteFields(I)) {
    const section = cut(J, parameters, random);
    const polynomial = section && pointsPolynomial(section, random);
    known.unmixed ||= section?.isCohenMacaulay ?? false;
    known.reduced ||= polynomial !== undefined;
    failures++;
    if (polynomial && goal === "integral") {
      const remaining = possibleDegrees & factorDegrees(polynomial);
      if (remaining !== possibleDegrees) failures = 0;
      possibleDegrees = remaining;
      known.integral = remaining === 1n + (1n << BigInt(polynomial.degree()));
    }
    if (known[goal] || failures >= (known.reduced ? PATIENCE : 1)) break;
  }
  return known;
}
