// Gröbner bases over QQ: F4 learns a trace at one prime, other primes replay it, and an independent run checks the result.
import { modularInverse } from "../../coefficients/number-theory.js";
import type { Rational } from "../../coefficients/rationals.js";
import type { Polynomial, PolynomialRing } from "../../polynomials/polynomial.js";
import { report, tick } from "../../runtime/monitor.js";
import { integralForm } from "../denominators.js";
import { f4 } from "../f4/f4.js";
import { REPLAY_PRIMES, Trace } from "../f4/trace.js";
import type { ResidueTerms } from "../f4/workspace.js";
import { mapProblem, type Problem } from "../problem.js";
import { haveSameMonomials } from "./lifting.js";
import { PrimeSource } from "./primes.js";
import { agreeModulo, RationalLifter } from "./rational-lifter.js";

const LEARNING_BITS = 31;
const REPLAY_BITS = 23;
/** Lifting is tried whenever the primes have grown by this factor. */
const ATTEMPT_GROWTH = 1.15;

/** The monic image of a polynomial with integer coefficients, none of which p divides. */
export function monicImage({ coefficients, monomials }: Polynomial, p: number): ResidueTerms {
  const modulus = BigInt(p);
  const lead = coefficients[0] as bigint;
  const inverse = lead === 1n ? lead : modularInverse(lead, modulus);
  const residues: number[] = [];
  tick(2 * coefficients.length);
  for (const c of coefficients as readonly bigint[]) {
    const r = Number((c * inverse) % modulus) | 0;
    residues.push(r < 0 ? r + p : r);
  }
  return { coefficients: residues, monomials };
}

export function problemModulo(problem: Problem, p: number): Problem<ResidueTerms> {
  return mapProblem(problem, (f) => monicImage(f, p));
}

function replayUntilLifted(problem: Problem, trace: Trace, lifter: RationalLifter, primes: Primes): Rational[][] {
  const inputs = problem.known.concat(problem.generators);
  const lengths = inputs.map((f) => f.length);
  return trace.replaying(lengths, (replay) => {
    for (let count = REPLAY_PRIMES, due = 0; ; count += REPLAY_PRIMES) {
      report(`${count} primes`);
      const batch = Array.from({ length: REPLAY_PRIMES }, () => primes.next(REPLAY_BITS));
      const residues = batch.map((p) => inputs.map((f) => monicImage(f, p).coefficients));
      for (const [lane, image] of replay(batch, residues).entries()) if (image) lifter.add(batch[lane], image);
      if (count < due) continue;
      due = count * ATTEMPT_GROWTH;
      const lifted = lifter.lift();
      if (lifted) return lifted;
    }
  });
}

type Primes = Pick<PrimeSource, "next">;

/** The wanted part of the reduced basis. It is wrong only if two independent primes of 31 bits are both unlucky. */
export function tracedBasis(ring: PolynomialRing, given: Problem, source?: Primes): Polynomial[] {
  const problem = mapProblem(given, integralForm(ring.domain).primitive);
  const primes = source ?? new PrimeSource(problem.known.concat(problem.generators));
  const residuesOf = (basis: readonly ResidueTerms[]) => basis.map((g) => g.coefficients);
  for (;;) {
    const [p, q] = [primes.next(LEARNING_BITS), primes.next(LEARNING_BITS)];
    const trace = new Trace();
    const learned = f4(problemModulo(problem, p), p, trace);
    const witness = f4(problemModulo(problem, q), q);
    if (!haveSameMonomials(learned, witness)) continue;
    const lifter = new RationalLifter();
    lifter.add(p, residuesOf(learned));
    let lifted = lifter.lift();
    if (!lifted || !agreeModulo(q, lifted, residuesOf(witness))) {
      lifted = replayUntilLifted(problem, trace, lifter, primes);
      if (!agreeModulo(q, lifted, residuesOf(witness))) continue;
    }
    return lifted.map((coefficients, i) => ring.wrap({ coefficients, monomials: learned[i].monomials }));
  }
}
