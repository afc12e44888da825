import { divisionByZero } from "../coefficients/domain.js";
import { ZZ } from "../coefficients/integers.js";
import { tryDivide } from "./division.js";
import { Geobucket } from "./geobucket.js";
import { transfer } from "./maps.js";
import type { Polynomial, Term } from "./polynomial.js";

/**
 * f = quotient g + remainder, where the lead term of g divides no term of the remainder. Under an order that is no
 * well-order, the lead is that of grevlex.
 */
export function divideWithRemainder(f: Polynomial, g: Polynomial): { quotient: Polynomial; remainder: Polynomial } {
  const { ring } = f;
  if (g.isZero) throw divisionByZero();
  const global = ring.isGlobal ? ring : ring.with({ order: [] });
  const quotient = tryDivide(f, g) ?? transfer(quotientOf(transfer(f, global), transfer(g, global)), ring);
  return { quotient, remainder: f.subtract(quotient.multiply(g)) };
}

function quotientOf(f: Polynomial, g: Polynomial): Polynomial {
  const { ring } = f;
  const { domain, layout } = ring;
  const rest = new Geobucket(ring);
  rest.addMultiple(f, 0, domain.one, ring.one.monomials);
  const terms: Term[] = [];
  for (let c = rest.popLead(); c !== undefined; c = rest.popLead()) {
    if (!layout.divides(g.monomials, 0, rest.lead, 0)) continue;
    if (domain === ZZ && (c as bigint) % (g.leadCoefficient as bigint) !== 0n) continue;
    const shift = rest.lead.map((word, k) => word - g.monomials[k]);
    const coefficient = domain.divide(c, g.leadCoefficient);
    terms.push({ coefficient, exponents: layout.decode(shift, 0) });
    rest.addMultiple(g, 1, domain.negate(coefficient), shift);
  }
  return ring.fromTerms(terms);
}
