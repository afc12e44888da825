import type { Ideal } from "../ideals/ideal.js";
import { closeAlong } from "./grauert-remmert.js";
import { Overring } from "./overring.js";
import { isPlaneCurve, planeCurveClosure } from "./plane/quotients.js";
import { depthLocus } from "./serre.js";
import { JacobianCriterion } from "./singular-locus.js";

/** The normalization of the domain R/prime: along each singular prime of height one, and then where S2 fails. */
export function localToGlobalClosure(prime: Ideal): Overring {
  if (isPlaneCurve(prime)) return planeCurveClosure(prime);
  const criterion = new JacobianCriterion(prime);
  if (criterion.dimension === 0) return Overring.trivial(prime);
  const { ideal: singular, divisors } = criterion.locus();
  // The points of a curve are apart, so each is a small problem of its own.
  if (criterion.dimension === 1)
    return Overring.sum(
      prime,
      divisors.map((P) => closeAlong(Overring.trivial(prime), P)),
    );
  const shallow = depthLocus(criterion, singular);
  const covered = shallow.isUnit || divisors.some((P) => shallow.includes(P));
  return [...divisors, ...(covered ? [] : [shallow])].reduce((ring, P) => closeAlong(ring, P), Overring.trivial(prime));
}
