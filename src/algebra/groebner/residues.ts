// Gröbner bases over ZZ/m for a composite m: those over ZZ, with m as a further generator.
import { ZZ } from "../coefficients/integers.js";
import type { ResidueRing } from "../coefficients/residue-ring.js";
import { transfer } from "../polynomials/maps.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { componentsOf, mapProblem, type Problem, type Solver, timesUnitVectors } from "./problem.js";

/** The same ring over ZZ, and the modulus in it. */
export function integerCover(ring: PolynomialRing): { cover: PolynomialRing; modulus: Polynomial } {
  const cover = ring.with({ domain: ZZ });
  return { cover, modulus: cover.integer((ring.domain as ResidueRing).size) };
}

export function basisOverResidues(ring: PolynomialRing, problem: Problem, solve: Solver): Polynomial[] {
  const { cover, modulus } = integerCover(ring);
  const lifted = mapProblem(problem, (f) => cover.wrap(f));
  const generators = lifted.generators.concat(timesUnitVectors([modulus], componentsOf(problem)));
  return solve(cover, { ...lifted, generators })
    .map((g) => transfer(g, ring))
    .filter((g) => !g.isZero);
}
