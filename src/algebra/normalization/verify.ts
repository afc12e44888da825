// Decides whether given rings are the normalization of a given ring, without computing one.
import { minimalPrimes } from "../decomposition/minimal-primes.js";
import type { Ideal } from "../ideals/ideal.js";
import { RingMap, transfer } from "../polynomials/maps.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { stage } from "../runtime/monitor.js";
import { primesAndNilpotent } from "./components.js";
import { Extension } from "./extension.js";
import { obstacleToNormality } from "./normality.js";
import { transferIdeal, workingRing } from "./working-ring.js";

/** One factor B = S/`relations` of a product of rings, with the images of A's variables in it. */
export interface Candidate {
  readonly relations: Ideal;
  readonly images: readonly Polynomial[];
}

export interface Defect {
  /** The first of these properties that fails. */
  readonly property: "well-defined" | "finite" | "birational" | "normal";
  readonly reason: string;
}

/** How the product of the candidates fails to be the normalization of A = R/I; undefined where it is that. */
export function findDefect(I: Ideal, candidates: readonly Candidate[]): Defect | undefined {
  return stage("verification", () => {
    for (const { relations, images } of candidates) {
      const map = new RingMap(I.ring, relations.ring, images);
      const survivor = I.generators.find((f) => !relations.contains(map.apply(f)));
      if (survivor) return { property: "well-defined", reason: `the relation ${survivor} does not map to zero` };
    }
    for (const { relations, images } of candidates) {
      const v = new Extension(I.ring, relations, images).nonIntegralVariable();
      if (v !== undefined) return { property: "finite", reason: `${relations.ring.variables[v]} is not integral` };
    }
    const mismatch = birationalMismatch(I, candidates);
    if (mismatch) return { property: "birational", reason: mismatch };
    const { primes } = primesAndNilpotent(transferIdeal(I, workingRing(I.ring)));
    for (const { relations, images } of candidates) {
      const reason = obstacleToNormality(relations, (Q) => {
        const map = new RingMap(
          primes[0].ring,
          Q.ring,
          images.map((f) => transfer(f, Q.ring)),
        );
        const [prime] = primes.filter((P) => P.generators.every((f) => Q.contains(map.apply(f))));
        return { prime, images };
      });
      if (reason) return { property: "normal", reason };
    }
    return undefined;
  });
}

/** Each component of A must lie under exactly one component of the candidates, with the same field of fractions. */
export function birationalMismatch(I: Ideal, candidates: readonly Candidate[]): string | undefined {
  const A = transferIdeal(I, workingRing(I.ring));
  const { primes, nilpotent } = primesAndNilpotent(A);
  if (nilpotent) return `the original ring is not reduced: ${nilpotent} is nilpotent`;
  const uncovered = new Set(primes);
  for (const { relations, images } of candidates) {
    for (const Q of minimalPrimes(transferIdeal(relations, workingRing(relations.ring)))) {
      const extension = new Extension(A.ring, Q, images);
      const P = primes.find((prime) => prime.equals(extension.kernel()));
      if (!P) return `a component lies over ${extension.kernel()}, which is no component of the original ring`;
      if (!uncovered.delete(P)) return `two components lie over ${P}`;
      if (!extension.isBirational()) return `the field of fractions over ${P} is too large`;
    }
  }
  const [missed] = uncovered;
  return missed && `no component lies over ${missed}`;
}
