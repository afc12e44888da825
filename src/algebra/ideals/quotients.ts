// Intersections, ideal quotients and saturations.
import { syzygies } from "../groebner/syzygies.js";
import { positiveWeights } from "../polynomials/grading.js";
import { transfer } from "../polynomials/maps.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { mapComponents, unitVector, vectorOf } from "../polynomials/vectors.js";
import { stage } from "../runtime/monitor.js";
import { eliminate, withExtraVariables } from "./elimination.js";
import { Ideal } from "./ideal.js";

function firstEntries(vectors: readonly Polynomial[]): Polynomial[] {
  return vectors.map((v) => mapComponents(v, () => 0));
}

function intersectTwo(I: Ideal, J: Ideal): Ideal {
  const { ring } = I;
  if (I.isZero || J.isZero) return new Ideal(ring, []);
  const modulo = [I, J].flatMap((K, c) => K.generators.map((f) => f.multiply(unitVector(ring, c + 1))));
  return new Ideal(ring, firstEntries(syzygies(ring, [vectorOf(ring, [ring.one, ring.one])], { modulo })));
}

export function intersect(first: Ideal, ...others: readonly Ideal[]): Ideal {
  return stage("intersection", () => others.reduce(intersectTwo, first));
}

/** I : J. */
export function quotient(I: Ideal, J: Ideal | Polynomial): Ideal {
  const { ring } = I;
  const divisors = (J instanceof Ideal ? J.generators : [J]).map((f) => I.reduce(f)).filter((f) => !f.isZero);
  if (divisors.length === 0) return Ideal.unit(ring);
  const weights = positiveWeights(ring);
  const options = { relations: I.basis().elements, shifts: divisors.map((f) => -f.degree(weights)) };
  return stage(
    "ideal quotient",
    () => new Ideal(ring, firstEntries(syzygies(ring, [vectorOf(ring, divisors)], options))),
  );
}

/** I : J^infinity. */
export function saturate(I: Ideal, J: Ideal | Polynomial): Ideal {
  const { ring } = I;
  if (!ring.isGlobal || !ring.domain.isField) return saturateStepwise(I, J).ideal;
  const [first, ...others] = (J instanceof Ideal ? J.generators : [J]).map((f) => saturateByElement(I, f));
  return first ? intersect(first, ...others) : Ideal.unit(ring);
}

function saturateByElement(I: Ideal, f: Polynomial): Ideal {
  const { ring } = I;
  const extended = withExtraVariables(ring, [1]);
  const inverse = extended.variable(ring.variableCount).multiply(transfer(f, extended)).subtract(extended.one);
  const localized = new Ideal(extended, [...I.generators.map((g) => transfer(g, extended)), inverse]);
  const { generators } = stage("saturation", () => eliminate(localized, [ring.variableCount]));
  return new Ideal(
    ring,
    generators.map((g) => transfer(g, ring)),
  );
}

/** I : J^infinity, and the least k for which it equals I : J^k. */
export function saturateStepwise(I: Ideal, J: Ideal | Polynomial): { ideal: Ideal; exponent: number } {
  for (let ideal = I, exponent = 0; ; exponent++) {
    const next = quotient(ideal, J);
    if (ideal.includes(next)) return { ideal, exponent };
    ideal = next;
  }
}
