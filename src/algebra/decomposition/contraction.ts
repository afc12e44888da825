import { Ideal } from "../ideals/ideal.js";
import { intersect } from "../ideals/quotients.js";
import { transfer } from "../polynomials/maps.js";
import { primaryDecomposition } from "./primary.js";
import { survivesLocalization } from "./working-ring.js";

/**
 * The polynomials that lie in an ideal of a ring with a local or mixed order, as an ideal under a global one: the
 * intersection of the primary components that survive the localization.
 */
export function contraction(I: Ideal): Ideal {
  if (I.ring.isGlobal) return I;
  const global = I.ring.with({ order: [] });
  const moved = (J: Ideal, ring = global) =>
    new Ideal(
      ring,
      J.generators.map((f) => transfer(f, ring)),
    );
  return primaryDecomposition(moved(I))
    .filter(({ prime }) => survivesLocalization(moved(prime, I.ring)))
    .reduce((meet, { primary }) => intersect(meet, primary), Ideal.unit(global));
}
