// Serre's criterion. Nothing here computes a normalization.
import type { Ideal } from "../ideals/ideal.js";
import { UnsupportedError } from "../runtime/errors.js";
import { stage } from "../runtime/monitor.js";
import { primesAndNilpotent } from "./components.js";
import { depthLocus } from "./serre.js";
import { JacobianCriterion } from "./singular-locus.js";
import { transferIdeal, workingRing } from "./working-ring.js";

/** Why R/I is not normal, as a clause; undefined where it is normal. */
export function obstacleToNormality(relations: Ideal): string | undefined {
  return stage("test of normality", () => {
    const ring = workingRing(relations.ring);
    if (!relations.ring.isGlobal) throw new UnsupportedError("a test of normality under a local order");
    const { primes, nilpotent } = primesAndNilpotent(transferIdeal(relations, ring));
    if (nilpotent) return `it is not reduced: ${nilpotent} is nilpotent`;
    for (const [i, P] of primes.entries()) {
      const met = primes.slice(0, i).find((Q) => !P.plus(Q).isUnit);
      const obstacle = met ? `its components ${met} and ${P} meet` : obstacleInDomain(P);
      if (obstacle) return obstacle;
    }
    return undefined;
  });
}

export function isNormal(relations: Ideal): boolean {
  return obstacleToNormality(relations) === undefined;
}

function obstacleInDomain(prime: Ideal): string | undefined {
  const criterion = new JacobianCriterion(prime);
  if (criterion.dimension === 0) return undefined;
  const { ideal: locus, divisors } = criterion.locus();
  if (divisors.length > 0) return `it is singular in codimension one, along ${divisors[0]}`;
  const shallow = depthLocus(criterion, locus);
  return shallow.isUnit ? undefined : `it fails Serre's condition S2 along ${shallow}`;
}
