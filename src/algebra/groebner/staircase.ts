// The monomials that the leads of a basis leave, where they are finitely many.
import type { Exponents } from "../polynomials/monomial-ideals.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { tick } from "../runtime/monitor.js";

/** Some standard monomials that lie between two exponent vectors. */
export interface Box {
  readonly top: Exponents;
  readonly size: number;
}

export function hasFiniteColength(ring: PolynomialRing, basis: readonly Polynomial[]): boolean {
  const leads = basis.map((g) => g.exponents(0));
  return ring.variables.every((_, v) => leads.some((m) => m.every((e, u) => u === v || e === 0)));
}

/** Boxes that tile the finitely many standard monomials. */
export function standardBoxes(ring: PolynomialRing, basis: readonly Polynomial[]): Box[] {
  const boxes: Box[] = [];
  // `leads` are those that divide the slice in the variables that `top` covers.
  const tile = (leads: readonly Exponents[], top: Exponents, size: number): void => {
    const v = top.length;
    tick(leads.length * ring.variableCount);
    if (leads.some((m) => m.every((e, u) => u < v || e === 0))) return;
    if (v === ring.variableCount) boxes.push({ top, size });
    const steps = Array.from(new Set([0, ...leads.map((m) => m[v])])).sort((a, b) => a - b);
    for (let k = 1; k < steps.length; k++) {
      const below = leads.filter((m) => m[v] < steps[k]);
      tile(below, [...top, steps[k] - 1], size * (steps[k] - steps[k - 1]));
    }
  };
  tile(
    basis.map((g) => g.exponents(0)),
    [],
    1,
  );
  return boxes;
}

export function totalSize(boxes: readonly Box[]): number {
  return boxes.reduce((total, { size }) => total + size, 0);
}
