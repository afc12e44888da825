import { divideExactly } from "../polynomials/division.js";
import { range } from "../polynomials/order.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { tick } from "../runtime/monitor.js";
import type { Matrix } from "./matrix.js";

export interface Triangulation {
  /** Upper triangular, after rows and columns were permuted. Entry (k, k) is a minor of size k + 1. */
  readonly rows: readonly (readonly Polynomial[])[];
  readonly rank: number;
  /** The original index of each row, and of each column. */
  readonly rowOrder: readonly number[];
  readonly columnOrder: readonly number[];
  /** Whether the two permutations together are odd. */
  readonly odd: boolean;
}

function shortestEntry(rows: readonly (readonly Polynomial[])[], start: number): [number, number] | undefined {
  let best: [number, number] | undefined;
  let length = Number.POSITIVE_INFINITY;
  for (let i = start; i < rows.length; i++) {
    for (let j = start; j < rows[i].length; j++) {
      if (!rows[i][j].isZero && rows[i][j].length < length) [best, length] = [[i, j], rows[i][j].length];
    }
  }
  return best;
}

function swap<T>(items: T[], i: number, j: number): void {
  [items[i], items[j]] = [items[j], items[i]];
}

/** Bareiss's fraction-free elimination, over a polynomial ring without zero divisors. */
export function bareiss(M: Matrix): Triangulation {
  const rows = M.rows();
  const [rowOrder, columnOrder] = [range(M.rowCount), range(M.columnCount)];
  let odd = false;
  for (let k = 0; ; k++) {
    const found = shortestEntry(rows, k);
    if (!found) return { rows, rank: k, rowOrder, columnOrder, odd };
    const [i, j] = found;
    if ((i === k) !== (j === k)) odd = !odd;
    swap(rows, k, i);
    swap(rowOrder, k, i);
    swap(columnOrder, k, j);
    for (const row of rows) swap(row, k, j);
    const previous = k === 0 ? M.ring.one : rows[k - 1][k - 1];
    for (const row of rows.slice(k + 1)) {
      tick(row.length);
      for (let c = k + 1; c < row.length; c++) {
        row[c] = divideExactly(row[c].multiply(rows[k][k]).subtract(row[k].multiply(rows[k][c])), previous);
      }
      row[k] = M.ring.zero;
    }
  }
}
