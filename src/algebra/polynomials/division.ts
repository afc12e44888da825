import type { Coefficient } from "../coefficients/domain.js";
import { divisionByZero } from "../coefficients/domain.js";
import { ZZ } from "../coefficients/integers.js";
import { AlgebraError } from "../runtime/errors.js";
import { Geobucket } from "./geobucket.js";
import { Polynomial } from "./polynomial.js";

/** f / g, or undefined where the polynomial g does not divide f. */
export function tryDivide(f: Polynomial, g: Polynomial): Polynomial | undefined {
  const { ring } = f;
  const { domain, layout } = ring;
  if (ring.owned(g).isZero) throw divisionByZero();
  if (f.isZero) return f;
  // Exponents of a quotient are bounded, which ends the division under a local order too.
  const bounds = ring.variables.map((_, v) => f.degreeIn(v) - g.degreeIn(v));
  const rest = new Geobucket(ring);
  rest.addMultiple(f, 0, domain.one, ring.one.monomials);
  const coefficients: Coefficient[] = [];
  const words: number[] = [];
  const shift = new Int32Array(layout.width);
  for (let c = rest.popLead(); c !== undefined; c = rest.popLead()) {
    if (!layout.divides(g.monomials, 0, rest.lead, 0)) return undefined;
    if (domain === ZZ && (c as bigint) % (g.leadCoefficient as bigint) !== 0n) return undefined;
    for (let k = 0; k < layout.width; k++) shift[k] = rest.lead[k] - g.monomials[k];
    words.push(...shift);
    if (bounds.some((bound, v) => shift[layout.variableSlots[v]] > bound)) return undefined;
    const q = domain.divide(c, g.leadCoefficient);
    coefficients.push(q);
    rest.addMultiple(g, 1, domain.negate(q), shift);
  }
  return new Polynomial(ring, coefficients, Int32Array.from(words));
}

/** f / g, where g divides f. */
export function divideExactly(f: Polynomial, g: Polynomial): Polynomial {
  const quotient = tryDivide(f, g);
  if (!quotient) throw new AlgebraError("the division leaves a remainder");
  return quotient;
}
