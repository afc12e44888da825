// The paper's algorithm without its tower, after Greuel, Laplagne and Seelisch: each ring stays a module U/d of fractions.
import { radical } from "../decomposition/radical.js";
import { TrackedBasis } from "../groebner/syzygies.js";
import { Ideal } from "../ideals/ideal.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { entriesOf } from "../polynomials/vectors.js";
import { report } from "../runtime/monitor.js";
import { Overring } from "./overring.js";
import { presentingRing, relationsOf } from "./presentation.js";
import { Subalgebra } from "./subalgebra.js";
import { smallestElement } from "./working-ring.js";

/**
 * The ring of all integral elements that some power of `locus` multiplies into the given ring. It is normal along the
 * locus, and unchanged elsewhere. Its denominator gains powers of q, a non-zero element of `locus`.
 */
export function closeAlong(start: Overring, locus: Ideal, q = smallestElement(locus, start.base)): Overring {
  const { base } = start;
  const byQ = new Overring(base, [], q);
  let ring = start;
  let testIdeal = base.plus(locus.times(start.numerators.standard()));
  for (let step = 1; ; step++) {
    report(`extension ${step}`);
    testIdeal = radicalIn(ring, testIdeal);
    const unchanged = ring.times(ring.numerators, q);
    const U = endomorphisms(ring, testIdeal, q, unchanged);
    if (unchanged.includes(U)) return ring;
    if (byQ.multiplesOfDenominator.includes(U)) {
      ring = new Overring(
        base,
        U.generators.map((u) => byQ.divide(u)),
        ring.denominator,
      );
    } else {
      testIdeal = ring.times(testIdeal, q);
      ring = new Overring(base, U.generators, base.reduce(ring.denominator.multiply(q)));
    }
  }
}

/** The radical of the ideal J/d of an overring, from a presentation of the small quotient ring alone. */
function radicalIn(ring: Overring, J: Ideal): Ideal {
  const algebra = new Subalgebra(ring, [], J).fill(ring.generators());
  const S = presentingRing(algebra);
  const pending = radical(new Ideal(S, relationsOf(algebra, S))).generators.map((f) => algebra.numeratorOf(f));
  let result = J;
  // The list grows while it is read: the radical is an ideal of the overring, and not of A alone.
  for (const h of pending) {
    if (result.contains(h)) continue;
    result = result.plus(h);
    pending.push(...result.basis().reduceAll(ring.divideAll(algebra.generators.map((u) => u.multiply(h)))));
  }
  return result;
}

/**
 * The numerators, over q d, of Hom(J,J) = (qJ : J) / q, for an ideal J/d that contains q. Starting from all of J, each
 * generator of J cuts them down to those that multiply it into qJ. The `unchanged` ones are known to do so.
 */
export function endomorphisms(
  ring: Overring,
  J: Ideal,
  q: Polynomial,
  unchanged = ring.times(ring.numerators, q),
): Ideal {
  const R = J.ring;
  const target = ring.times(J, q);
  const outside = (U: Ideal) => U.basis().elements.filter((u) => !unchanged.contains(u));
  let U = J.standard();
  let candidates = outside(U);
  for (const h of outside(U)) {
    const products = target.basis().reduceAll(ring.divideAll(candidates.map((u) => u.multiply(h))));
    if (products.every((f) => f.isZero)) continue;
    const kernel = new TrackedBasis(R, products, { relations: target.basis().elements }).syzygiesModuloRelations();
    U = unchanged.plus(...kernel.map((s) => R.dot(entriesOf(s, candidates.length), candidates))).standard();
    candidates = outside(U);
  }
  return U;
}
