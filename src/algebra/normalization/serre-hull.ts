import type { Ideal } from "../ideals/ideal.js";
import { saturate } from "../ideals/quotients.js";
import { Overring } from "./overring.js";
import { depthLocus } from "./serre.js";
import { JacobianCriterion } from "./singular-locus.js";

/** The least finite extension of the domain R/prime that satisfies Serre's condition S2. */
export function serreHull(prime: Ideal): Overring {
  const criterion = new JacobianCriterion(prime);
  const shallow = depthLocus(criterion, criterion.locus().ideal);
  if (shallow.isUnit) return Overring.trivial(prime);
  // It holds the fractions that are regular outside that locus. They are integral, so d clears their denominators.
  const d = criterion.conductorElement();
  return new Overring(prime, saturate(prime.plus(d), shallow).generators, d).canonical();
}
