// Resolutions over a polynomial ring: Schreyer's, with its units cancelled.
import { groebnerBasis } from "../../groebner/basis.js";
import { type Multidegree, positiveWeights, termMultidegree } from "../../polynomials/grading.js";
import { transfer } from "../../polynomials/maps.js";
import { range, revlex } from "../../polynomials/order.js";
import type { Polynomial, PolynomialRing } from "../../polynomials/polynomial.js";
import { selectTerms } from "../../polynomials/terms.js";
import { Cancellation, complement, type Pivot, type SparseColumn } from "../cancellation.js";
import { addDegrees, type Degrees } from "../degrees.js";
import { GradedMatrix } from "../graded-matrix.js";
import { byMonomialOrder, type Level, lexicographically, nextLevel, sortLevel } from "./schreyer.js";
import { type SparseRow, TriangularSystem } from "./triangular.js";

/** Schreyer's resolution of the cokernel of a matrix over a polynomial ring. Levels are computed as they are asked for. */
export class SchreyerComplex {
  private readonly ring: PolynomialRing;
  /** Level 0 holds the unit vectors. */
  private readonly levels: Level[];
  private readonly levelDegrees: Degrees[];
  private readonly knownPivots: Pivot[][] = [[], []];

  constructor(
    private readonly presentation: GradedMatrix,
    private readonly isGraded: boolean,
  ) {
    const { ambient } = presentation.ring;
    const [weights, shifts] = [positiveWeights(ambient), presentation.shifts()];
    const ring = ambient.with({
      order: [{ kind: "weight", weights, shifts }, ...revlex(range(ambient.variableCount))],
    });
    const columns = presentation.withoutZeroColumns().entries.vectors();
    const generators = columns.map((v) => transfer(v, ring));
    const basis = groebnerBasis(ring, generators, { shifts }).elements;
    this.ring = ring;
    this.levels = [shifts.map((_, i) => ring.monomial([], ring.domain.one, i + 1)), sortLevel(basis, this.order)];
    this.levelDegrees = [presentation.rowDegrees];
  }

  private get order() {
    return this.isGraded ? byMonomialOrder : lexicographically;
  }

  private level(k: number): Level {
    while (this.levels.length <= k)
      this.levels.push(nextLevel(this.ring, this.levels[this.levels.length - 1], this.order));
    return this.levels[k];
  }

  degrees(k: number): Degrees {
    this.levelDegrees[k] ??= this.level(k).map((g): Multidegree => {
      const below = g.component(0) - 1;
      const step = termMultidegree(this.entry(k, g, below, [0]), 0);
      return addDegrees(this.degrees(k - 1)[below], step);
    });
    return this.levelDegrees[k];
  }

  /** The map from level k to level k - 1. */
  differential(k: number): GradedMatrix {
    const [rows, columns] = [range(this.level(k - 1).length), range(this.level(k).length)];
    return this.assemble(k, this.cancellation(k, rows, columns), rows, columns);
  }

  /** For a graded complex: the elements of level k that no unit cancels, by ascending degree. */
  survivors(k: number): number[] {
    const cancelled = [...this.pivots(k).map(({ column }) => column), ...this.pivots(k + 1).map(({ row }) => row)];
    const kept = complement(this.level(k).length, cancelled);
    return k === 0 ? kept : kept.sort((i, j) => this.height(k, i) - this.height(k, j));
  }

  /** For a graded complex: the map between the survivors of levels k and k - 1. */
  minimalDifferential(k: number): GradedMatrix {
    const [rows, columns] = [this.survivors(k - 1), this.survivors(k)];
    const top = columns.length === 0 ? Number.NEGATIVE_INFINITY : this.height(k, columns[columns.length - 1]);
    const pivots = this.pivots(k).filter(({ column }) => this.height(k, column) <= top);
    const cancellation = this.cancellation(
      k,
      [...rows, ...pivots.map(({ row }) => row)],
      [...columns, ...pivots.map(({ column }) => column)],
    );
    for (const pivot of pivots) cancellation.cancel(pivot);
    return this.assemble(k, cancellation, rows, columns);
  }

  private height(k: number, i: number): number {
    return this.level(k)[i].monomials[0];
  }

  /** Units in the map from level k that cancel all others, by ascending degree. Level 0 keeps its basis. */
  private pivots(k: number): Pivot[] {
    if (this.knownPivots[k]) return this.knownPivots[k];
    const [level, below] = [this.level(k), this.level(k - 1)];
    const gone = this.pivots(k - 1).map(({ column }) => column);
    const open = complement(below.length, gone);
    const heights = [...new Set(level.map((_, j) => this.height(k, j)))].sort((a, b) => a - b);
    this.knownPivots[k] = heights.flatMap((height) => {
      // The greatest lead terms are cancelled first, so that level 1 keeps the generators and loses the S-polynomials.
      const rows = open.filter((i) => this.height(k - 1, i) === height).sort((a, b) => below[b].compareLead(below[a]));
      const columns = range(level.length).filter((j) => this.height(k, j) === height);
      return rows.length === 0 ? [] : this.constantPivots(level, rows, columns);
    });
    return this.knownPivots[k];
  }

  private constantPivots(level: Level, rows: readonly number[], columns: readonly number[]): Pivot[] {
    const field = this.ring.domain;
    const positions = new Map(rows.map((row, position) => [row + 1, position]));
    const system = new TriangularSystem(field, rows.length);
    const pivots: Pivot[] = [];
    for (const column of columns) {
      const g = level[column];
      const constants: SparseRow = { columns: [], coefficients: [] };
      for (let t = 0; t < g.length; t++) {
        const position = positions.get(g.component(t));
        if (position === undefined) continue;
        constants.columns.push(position);
        constants.coefficients.push(g.coefficients[t]);
      }
      const reduced = system.eliminate(constants);
      const [lead, ...tail] = range(reduced.columns.length).filter((t) => !system.tails[reduced.columns[t]]);
      if (lead === undefined) continue;
      const inverse = field.divide(field.one, reduced.coefficients[lead]);
      system.tails[reduced.columns[lead]] = {
        columns: tail.map((t) => reduced.columns[t]),
        coefficients: tail.map((t) => field.multiply(inverse, reduced.coefficients[t])),
      };
      if (pivots.push({ row: rows[reduced.columns[lead]], column }) === rows.length) break;
    }
    return pivots;
  }

  /** The given terms of g, which lie in one row, as a polynomial. */
  private entry(k: number, g: Polynomial, row: number, terms: readonly number[]): Polynomial {
    const { width, componentSlot } = this.ring.layout;
    const { coefficients, monomials } = selectTerms(width, g, terms);
    const base = this.level(k - 1)[row].monomials;
    for (let at = 0; at < monomials.length; at += width) {
      for (let w = 0; w < width; w++) monomials[at + w] = w === componentSlot ? 0 : monomials[at + w] - base[w];
    }
    return this.ring.wrap({ coefficients, monomials });
  }

  private cancellation(k: number, rows: readonly number[], columns: readonly number[]): Cancellation {
    const { ring } = this.presentation;
    const wanted = new Set(rows);
    const sparse = (g: Polynomial): SparseColumn => {
      const terms = new Map<number, number[]>();
      for (let t = 0; t < g.length; t++) {
        const row = g.component(t) - 1;
        if (wanted.has(row) && terms.get(row)?.push(t) === undefined) terms.set(row, [t]);
      }
      return new Map(Array.from(terms, ([row, own]) => [row, transfer(this.entry(k, g, row, own), ring.ambient)]));
    };
    return new Cancellation(ring, new Map(columns.map((j) => [j, sparse(this.level(k)[j])])));
  }

  private assemble(k: number, from: Cancellation, rows: readonly number[], columns: readonly number[]): GradedMatrix {
    return new GradedMatrix(
      this.presentation.ring,
      from.submatrix(rows, columns),
      rows.map((i) => this.degrees(k - 1)[i]),
      columns.map((j) => this.degrees(k)[j]),
    );
  }
}
