// The radical and the maximal ideals of a generic fibre, contracted to the polynomial ring.
import { factor } from "../factorization/factor.js";
import { gcd } from "../factorization/gcd.js";
import { squareFreePart } from "../factorization/square-free.js";
import { preimage } from "../ideals/elimination.js";
import type { Ideal } from "../ideals/ideal.js";
import { derivative } from "../polynomials/calculus.js";
import { RingMap } from "../polynomials/maps.js";
import { range } from "../polynomials/order.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { tick } from "../runtime/monitor.js";
import { Random } from "../runtime/random.js";
import { radicalByFrobenius } from "./frobenius.js";
import { GenericFibre } from "./generic-fibre.js";
import { inseparableExponent } from "./separable-part.js";

/** The degree of a minimal polynomial, whose variable is the last of its ring. */
function mainDegree(g: Polynomial): number {
  return g.degreeIn(g.ring.variableCount - 1);
}

/** The distinct irreducible factors over K(u), by Gauss's lemma. */
function irreducibleFactors(g: Polynomial): Polynomial[] {
  return factor(g)
    .factors.map((entry) => entry.factor)
    .filter((h) => mainDegree(h) > 0);
}

/** Whether a square-free polynomial stays so over the algebraic closure of K(u). */
function isSeparable(g: Polynomial): boolean {
  const p = g.ring.domain.characteristic;
  if (p === 0 || mainDegree(g) < p) return true;
  return mainDegree(gcd(g, derivative(g, g.ring.variableCount - 1))) === 0;
}

function hasReducedSpecialization(fibre: GenericFibre): boolean {
  const special = fibre.specialization();
  return special?.ideal.includes(fibreRadical(special)) ?? false;
}

/** By Hilbert's irreducibility theorem this is likely for a field, unless the coefficients are finite. */
function specializesToField(fibre: GenericFibre): boolean {
  const special = fibre.ideal.ring.domain.size === undefined ? fibre.specialization() : undefined;
  return special?.ideal.includes(fibrePrimes(special)[0]) ?? false;
}

/** By Seidenberg's lemma, an algebra is reduced once each generator satisfies a separable polynomial. */
export function fibreRadical(start: GenericFibre): Ideal {
  let fibre = start;
  let separable = true;
  for (const v of start.essentialUnknowns.toReversed()) {
    if (fibre.degree === 1 || hasReducedSpecialization(fibre)) return fibre.contraction();
    const x = fibre.ideal.ring.variable(v);
    const minimal = fibre.minimalPolynomial(x);
    const reduced = squareFreePart(minimal);
    if (mainDegree(reduced) < mainDegree(minimal)) fibre = fibre.plus(fibre.evaluate(reduced, x));
    if (mainDegree(reduced) === fibre.degree) return fibre.contraction();
    separable &&= isSeparable(reduced);
  }
  return separable ? fibre.contraction() : radicalByFrobenius(fibre.contraction());
}

/**
 * An element that is likely to tell the points of the fibre apart. A small field may hold no such linear form,
 * so in positive characteristic the coefficients grow into monomials as attempts fail.
 */
function trialElement(fibre: GenericFibre, attempt: number, random: Random): Polynomial {
  const { ring } = fibre.ideal;
  const degree = ring.domain.characteristic === 0 ? 0 : attempt >> 2;
  const coefficient = () => {
    const factors = range(random.between(0, degree)).map(() => random.pick(ring.generators()));
    return ring.product(factors).multiply(ring.integer(random.between(attempt < 2 ? 1 : 0, 2 + attempt * attempt)));
  };
  const terms = range(degree + 1).flatMap(() =>
    fibre.essentialUnknowns.map((v) => coefficient().multiply(ring.variable(v))),
  );
  return ring.sum(terms);
}

/** Either the primes that the minimal polynomial of f leads to, or that polynomial where it decides nothing. */
function splitBy(fibre: GenericFibre, f: Polynomial): Ideal[] | Polynomial {
  const minimal = fibre.minimalPolynomial(f);
  const factors = irreducibleFactors(minimal);
  const generates = mainDegree(minimal) === fibre.degree;
  if (mainDegree(factors[0]) === mainDegree(minimal)) return generates ? [fibre.contraction()] : factors[0];
  return factors.flatMap((g) => {
    const part = fibre.plus(fibre.evaluate(g, f));
    return generates ? part.contraction() : fibrePrimes(part);
  });
}

/** The primes of a fibre that is not empty. Each is proved: its residue field has an element of full degree. */
export function fibrePrimes(fibre: GenericFibre): Ideal[] {
  if (fibre.degree === 1 || specializesToField(fibre)) return [fibre.contraction()];
  const { ring } = fibre.ideal;
  let exponent = 1;
  for (const v of fibre.essentialUnknowns.toReversed()) {
    const outcome = splitBy(fibre, ring.variable(v));
    if (Array.isArray(outcome)) return outcome;
    exponent = Math.max(exponent, ring.domain.characteristic ** inseparableExponent(outcome, ring.variableCount));
  }
  if (exponent > 1) return inseparablePrimes(fibre, exponent);
  const random = new Random();
  for (let attempt = 0; ; attempt++) {
    tick();
    const outcome = splitBy(fibre, trialElement(fibre, attempt, random));
    if (Array.isArray(outcome)) return outcome;
  }
}

/** The given powers of the unknowns generate a separable subalgebra, which has the same points. */
function inseparablePrimes(fibre: GenericFibre, exponent: number): Ideal[] {
  const { ring } = fibre.ideal;
  const powers = ring.generators().map((x, v) => (fibre.unknowns.includes(v) ? x.power(exponent) : x));
  const inclusion = new RingMap(ring, ring, powers);
  const separable = new GenericFibre(preimage(ring, powers, fibre.ideal), fibre.parameters);
  return fibrePrimes(separable).map((P) =>
    radicalByFrobenius(fibre.plus(...P.generators.map((g) => inclusion.apply(g))).contraction()),
  );
}
