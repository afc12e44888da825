import { PrimeField } from "../../coefficients/prime-field.js";
import { QQ } from "../../coefficients/rationals.js";
import type { Polynomial, PolynomialRing } from "../../polynomials/polynomial.js";
import { certifying } from "../../runtime/monitor.js";
import { primeFieldBasis } from "../f4/prime-field.js";
import { basisByHomogenizing } from "../homogenization.js";
import { someImage } from "../modular/lifting.js";
import { tracedBasis } from "../modular/traced.js";
import { mapProblem, type Problem, type Solver, wantedPart } from "../problem.js";
import { race } from "../race.js";
import { withMinimalLeadTerms } from "../strong.js";
import { Corner } from "./corner.js";
import { mora, withoutUnit } from "./mora.js";
import { LocalReducer } from "./normal-form.js";

const FIRST_BUDGET = 30_000;
const TRUNCATION_GROWTH = 1.3;

/** The problem modulo all monomials of at least some degree. They leave finitely many, so F4 serves. */
function truncated(problem: Problem, weights: readonly number[], truncation: number): Problem {
  const generators = problem.known
    .concat(problem.generators)
    .map((f) => f.filterTerms((t) => f.termDegree(t, weights) < truncation))
    .filter((f) => !f.isZero);
  return { ...problem, generators, known: [], weights, truncation, degreeLimit: truncation - 1, eliminating: false };
}

/** Whether the leads hold every monomial from some degree below the truncation on. By Nakayama, the ideal then does. */
function isComplete(ring: PolynomialRing, basis: readonly Polynomial[], { weights, truncation }: Problem): boolean {
  if (basis.some((g) => g.isOne)) return true;
  const corner = Corner.of(ring, basis);
  return corner !== undefined && corner.monomial.termDegree(0, weights) + Math.max(...weights) < truncation;
}

/** For a local degree order over QQ or Z/p, and undefined otherwise. It ends only for an ideal of finite colength. */
export function basisByTruncating(ring: PolynomialRing, problem: Problem): Polynomial[] | undefined {
  const [first] = ring.order;
  const inputs = problem.known.concat(problem.generators);
  if (first.kind !== "weight" || first.weights.some((w) => w >= 0) || inputs.some((f) => f.component(0) > 0))
    return undefined;
  if (inputs.length < ring.variableCount) return undefined;
  if (!(ring.domain instanceof PrimeField) && (ring.domain !== QQ || certifying())) return undefined;
  const weights = first.weights.map((w) => -w);
  const image = ring.domain === QQ ? someImage(inputs) : undefined;
  const finiteRing = image?.ring(ring) ?? ring;
  for (let degree = 4 * Math.max(...weights); ; degree = Math.ceil(degree * TRUNCATION_GROWTH)) {
    const part = truncated(problem, weights, degree);
    const trial = primeFieldBasis(finiteRing, image ? mapProblem(part, (f) => image.polynomial(f)) : part);
    if (!isComplete(finiteRing, trial, part)) continue;
    const basis = image ? tracedBasis(ring, part) : trial;
    if (isComplete(ring, basis, part)) return basis;
  }
}

/** A minimal standard basis under a local or mixed order, monic and ascending. For finite colength it is the reduced one. */
export function standardBasis(ring: PolynomialRing, problem: Problem, solve: Solver): Polynomial[] {
  if (!ring.domain.isField) return withMinimalLeadTerms(basisByHomogenizing(ring, problem, solve));
  const found = race(
    [
      { run: () => mora(ring, problem), share: 0.5 },
      { run: () => basisByTruncating(ring, problem) },
      { run: () => basisByHomogenizing(ring, problem, solve) },
    ],
    FIRST_BUDGET,
  );
  const basis = found.map((g) => withoutUnit(g).monic());
  const reducer = new LocalReducer(ring, basis);
  return wantedPart(problem, reducer.corner ? basis.map((g) => reducer.normalForm(g, 1)) : basis);
}
