import type { Coefficient } from "../coefficients/domain.js";
import { range } from "../polynomials/order.js";
import { UnsupportedError } from "../runtime/errors.js";
import { tick } from "../runtime/monitor.js";
import { Matrix } from "./matrix.js";

export interface LUDecomposition {
  readonly permutation: Matrix;
  /** Square, with ones on the diagonal. */
  readonly lower: Matrix;
  /** In row echelon form. */
  readonly upper: Matrix;
  readonly rank: number;
}

/** Picks one of the entries that are not zero, each with its distance from the diagonal, ascending. */
export type PivotRule = <T extends { readonly entry: Coefficient; readonly depth: number }>(
  candidates: readonly T[],
) => T;

/** permutation M = lower upper, for a constant matrix over a field. */
export function luDecomposition(M: Matrix, choose: PivotRule = ([first]) => first): LUDecomposition {
  const { ring, rowCount, columnCount } = M;
  const { domain } = ring;
  if (!domain.isField) throw new UnsupportedError("an LU decomposition over coefficients that are no field");
  const rows = M.scalars().map((entries, origin) => ({
    entries,
    origin,
    factors: range(rowCount).map(() => domain.zero),
  }));
  let done = 0;
  for (let j = 0; j < columnCount; j++) {
    const candidates = rows
      .slice(done)
      .map(({ entries }, depth) => ({ entry: entries[j], depth }))
      .filter(({ entry }) => !domain.isZero(entry));
    if (candidates.length === 0) continue;
    const found = done + choose(candidates).depth;
    [rows[done], rows[found]] = [rows[found], rows[done]];
    const pivot = rows[done].entries;
    for (const row of rows.slice(done + 1)) {
      tick(columnCount);
      const factor = domain.divide(row.entries[j], pivot[j]);
      row.factors[done] = factor;
      row.entries = row.entries.map((c, k) => domain.subtract(c, domain.multiply(factor, pivot[k])));
    }
    done++;
  }
  return {
    permutation: Matrix.build(ring, rowCount, rowCount, (i, j) => (rows[i].origin === j ? ring.one : ring.zero)),
    lower: Matrix.fromScalars(
      ring,
      rows.map(({ factors }, i) => factors.with(i, domain.one)),
    ),
    upper: Matrix.fromScalars(
      ring,
      rows.map(({ entries }) => entries),
      columnCount,
    ),
    rank: done,
  };
}
