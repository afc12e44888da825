import type { Exponents } from "../../polynomials/monomial-ideals.js";
import type { Polynomial, PolynomialRing } from "../../polynomials/polynomial.js";
import { tick } from "../../runtime/monitor.js";

/** Calls `visit` with the greatest exponents and the size of each of some boxes that tile the standard monomials. */
function visitBoxes(
  leads: readonly Exponents[],
  top: number[],
  size: number,
  visit: (top: number[], size: number) => void,
): void {
  const v = top.length;
  tick(leads.length * leads[0].length);
  if (v === leads[0].length - 1) {
    const height = leads.reduce((least, m) => Math.min(least, m[v]), Number.POSITIVE_INFINITY);
    if (height > 0) visit([...top, height - 1], size * height);
    return;
  }
  const steps = Array.from(new Set(leads.map((m) => m[v]))).sort((a, b) => a - b);
  for (let k = 1; k < steps.length; k++) {
    const below = leads.filter((m) => m[v] < steps[k]);
    if (below.some((m) => m.every((e, u) => u <= v || e === 0))) return;
    visitBoxes(below, [...top, steps[k] - 1], size * (steps[k] - steps[k - 1]), visit);
  }
}

/** What an ideal of finite colength in a local ring is known to hold, from lead monomials alone. */
export class Corner {
  private constructor(
    /** The least standard monomial. All smaller monomials lie in the ideal. */
    readonly monomial: Polynomial,
    /** So do all monomials whose total degree is the colength or more. */
    private readonly colength: number,
  ) {}

  /** Undefined unless every variable is less than 1, and the leads leave finitely many monomials, but some. */
  static of(ring: PolynomialRing, elements: readonly Polynomial[]): Corner | undefined {
    if (ring.layout.globalVariables.some(Boolean) || elements.some((g) => g.component(0) > 0)) return undefined;
    const leads = elements.map((g) => g.exponents(0));
    const hasPower = (v: number) => leads.some((m) => m.every((e, u) => u === v || e === 0));
    if (ring.variableCount === 0 || !ring.variables.every((_, v) => hasPower(v))) return undefined;
    let least = ring.one;
    let colength = 0;
    visitBoxes(leads, [], 1, (top, size) => {
      const monomial = ring.monomial(top);
      if (monomial.compareLead(least) < 0) least = monomial;
      colength += size;
    });
    return colength === 0 ? undefined : new Corner(least, colength);
  }

  /** f without the terms that lie in the ideal for these reasons, but for its first `kept`. */
  truncate(f: Polynomial, kept = 0): Polynomial {
    const { layout } = f.ring;
    const survives = (t: number) =>
      layout.compare(f.monomials, t * layout.width, this.monomial.monomials, 0) >= 0 && f.termDegree(t) < this.colength;
    return f.filterTerms((t) => t < kept || f.component(t) > 0 || survives(t));
  }
}
