import type { Coefficient } from "../coefficients/domain.js";
import type { Ideal } from "../ideals/ideal.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { tick } from "../runtime/monitor.js";

/** A combination of powers of an element, with its coordinates on the standard monomials met so far. */
interface Row {
  readonly coordinates: Coefficient[];
  readonly powers: Coefficient[];
}

/** The coefficients, from the constant on, of the monic minimal polynomial of f modulo a zero-dimensional ideal. */
export function minimalPolynomialCoefficients(I: Ideal, f: Polynomial): Coefficient[] {
  const { domain } = I.ring;
  const columns = new Map<string, number>();
  const echelon: (Row & { readonly pivot: number })[] = [];
  const subtractMultiple = (target: Coefficient[], c: Coefficient, source: readonly Coefficient[]) => {
    tick(source.length);
    for (let k = 0; k < source.length; k++) {
      if (!domain.isZero(source[k])) target[k] = domain.subtract(target[k], domain.multiply(c, source[k]));
    }
  };
  for (let power = I.reduce(I.ring.one); ; power = I.reduce(power.multiply(f))) {
    const coordinates = coordinatesOf(power, columns);
    const powers = [...echelon.map(() => domain.zero), domain.one];
    for (const row of echelon) {
      if (domain.isZero(coordinates[row.pivot])) continue;
      const c = domain.divide(coordinates[row.pivot], row.coordinates[row.pivot]);
      subtractMultiple(coordinates, c, row.coordinates);
      subtractMultiple(powers, c, row.powers);
    }
    const pivot = coordinates.findLastIndex((c) => !domain.isZero(c));
    if (pivot < 0) return powers;
    echelon.push({ coordinates, powers, pivot });
  }
}

/** f as a dense row. Monomials that `columns` does not know yet join it. */
function coordinatesOf(f: Polynomial, columns: Map<string, number>): Coefficient[] {
  const positions = f.coefficients.map((_, t) => {
    const key = f.exponents(t).join();
    const position = columns.get(key) ?? columns.size;
    columns.set(key, position);
    return position;
  });
  const coordinates = new Array<Coefficient>(columns.size).fill(f.ring.domain.zero);
  for (const [t, position] of positions.entries()) coordinates[position] = f.coefficients[t];
  return coordinates;
}
