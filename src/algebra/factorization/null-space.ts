import type { Coefficient, Domain } from "../coefficients/domain.js";
import { tick } from "../runtime/monitor.js";

/** The solutions of homogeneous linear equations over a field, narrowed one equation at a time. */
export class NullSpace {
  basis: Coefficient[][];

  constructor(
    private readonly field: Domain,
    unknowns: number,
  ) {
    this.basis = Array.from({ length: unknowns }, (_, i) =>
      Array.from({ length: unknowns }, (_, j) => (i === j ? field.one : field.zero)),
    );
  }

  impose(equation: readonly Coefficient[]): void {
    const { field, basis } = this;
    tick(basis.length * equation.length);
    const values = basis.map((row) =>
      row.reduce((sum, c, i) => field.add(sum, field.multiply(c, equation[i])), field.zero),
    );
    const pivot = values.findIndex((value) => !field.isZero(value));
    if (pivot < 0) return;
    this.basis = basis.flatMap((row, k) => {
      const factor = field.divide(values[k], values[pivot]);
      return k === pivot ? [] : [row.map((c, i) => field.subtract(c, field.multiply(factor, basis[pivot][i])))];
    });
  }
}
