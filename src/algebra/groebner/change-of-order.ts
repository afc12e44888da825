// Zero-dimensional ideals under lexicographic and elimination orders: F4 at once, or a degree order and then FGLM.
import { PrimeField } from "../coefficients/prime-field.js";
import { transfer } from "../polynomials/maps.js";
import { grevlex, range } from "../polynomials/order.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { withinBudget } from "../runtime/monitor.js";
import { primeFieldBasis } from "./f4/prime-field.js";
import { fglm, hasFiniteColength } from "./fglm.js";
import { someImage } from "./modular/lifting.js";
import { isHomogeneousProblem, mapProblem, type Problem, poseProblem, type Solver } from "./problem.js";
import { race } from "./race.js";
import { orderWeights } from "./weights.js";

const FIRST_BUDGET = 1_000_000;
/** FGLM's part of a budget. Its units of work are cheap, but over QQ it has no trace to replay. */
const FGLM_SHARE = { finite: 4, rational: 0.5 };

/** Whether the ideal might be zero-dimensional, and the order is not a cheap one. */
export function mayChangeOrder(ring: PolynomialRing, problem: Problem): boolean {
  const inputs = problem.known.concat(problem.generators);
  return (
    !orderWeights(ring) &&
    inputs.length >= ring.variableCount &&
    inputs.every((f) => f.component(0) === 0) &&
    problem.degreeLimit === Number.POSITIVE_INFINITY &&
    !problem.weights.includes(0) &&
    !isHomogeneousProblem(problem)
  );
}

/** Undefined for an ideal of positive dimension. The basis under the degree order is kept for the next call. */
function throughDegreeOrder(ring: PolynomialRing, problem: Problem, solve: Solver): () => Polynomial[] | undefined {
  const { weights } = problem;
  let basis: Polynomial[] | undefined;
  const cheap = ring.with({ order: grevlex(range(ring.variableCount), weights) });
  const generators = problem.known.concat(problem.generators).map((f) => transfer(f, cheap));
  const isKept = (v: number) => !problem.eliminating || ring.variable(v).monomials[0] === 0;
  return () => {
    basis ??= solve(cheap, poseProblem(cheap, generators, { weights }));
    return hasFiniteColength(cheap, basis)
      ? fglm(cheap, basis, ring, range(ring.variableCount).filter(isKept))
      : undefined;
  };
}

/** Over Z/p or QQ. The methods race modulo a prime, and over QQ the winner then runs alone. */
export function basisWithChangeOfOrder(ring: PolynomialRing, problem: Problem, direct: Solver): Polynomial[] {
  const image = ring.domain instanceof PrimeField ? undefined : someImage(problem.known.concat(problem.generators));
  const finiteRing = image?.ring(ring) ?? ring;
  const finite = image ? mapProblem(problem, (f) => image.polynomial(f)) : problem;
  const atOnce = () => primeFieldBasis(finiteRing, finite);
  const quick = withinBudget(FIRST_BUDGET, atOnce);
  if (quick) return image ? direct(ring, problem) : quick;
  const converted = throughDegreeOrder(finiteRing, finite, primeFieldBasis);
  const entry = (converts: boolean, basis?: Polynomial[]) => basis && { converts, basis };
  const winner = race(
    [
      { run: () => entry(true, converted()), share: FGLM_SHARE[image ? "rational" : "finite"] },
      { run: () => entry(false, atOnce()) },
    ],
    4 * FIRST_BUDGET,
  );
  if (!image) return winner.basis;
  return (winner.converts ? throughDegreeOrder(ring, problem, direct)() : undefined) ?? direct(ring, problem);
}
