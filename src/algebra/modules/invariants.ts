// Numbers, series and ideals that a module determines.

import { dimension } from "../ideals/dimension.js";
import { HilbertSeries } from "../ideals/hilbert.js";
import { type Exponents, largestIndependentSets } from "../polynomials/monomial-ideals.js";
import { range } from "../polynomials/order.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { minors } from "./determinants.js";
import { ext, resolutionOf } from "./functors.js";
import { GradedMatrix } from "./graded-matrix.js";
import { Matrix } from "./matrix.js";
import { Module } from "./module.js";
import { prune } from "./prune.js";
import { rank } from "./rank.js";
import type { Resolution } from "./resolutions/resolution.js";
import { conductorOfSpan, isPositivelyGraded, spans } from "./spans.js";

/** The Hilbert series of the cokernel's lead terms, which is its own if it is graded. */
function cokernelSeries(M: GradedMatrix): HilbertSeries {
  return HilbertSeries.ofMonomials(M.leadsByRow(), M.ring.ambient.degrees, M.rowDegrees);
}

export function moduleSeries(M: Module): HilbertSeries {
  if (!M.generators || !M.isHomogeneous) return cokernelSeries(M.presentation());
  // A difference of two series spares the syzygies of a presentation.
  const [whole, quotient] = [cokernelSeries(M.relationMatrix()), cokernelSeries(M.span())];
  const negated = quotient.numerator.map(({ degree, coefficient }) => ({ degree, coefficient: -coefficient }));
  return new HilbertSeries([...whole.numerator, ...negated], whole.denominator);
}

/** The Krull dimension; -1 for zero. */
export function moduleDimension(M: Module): number {
  if (!M.ring.ambient.domain.isField) return dimension(M.ring.ideal(annihilator(M)));
  if (M.generators && isPositivelyGraded(M.span()) && M.ring.ambient.degrees.every((degree) => degree.length === 1)) {
    return moduleSeries(M).pole().dimension;
  }
  const n = M.ring.ambient.variableCount;
  const dimensions = M.presentation()
    .leadsByRow()
    .map((leads) => largestIndependentSets(leads, n).at(0)?.length ?? -1);
  return dimensions.reduce((a, b) => Math.max(a, b), -1);
}

/** The rank, over a domain. */
export function moduleRank(M: Module): number {
  const spanRank = (columns: GradedMatrix) => rank(columns.entries, M.ring);
  return (M.generators ? spanRank(M.span()) : M.generatorCount) - (M.relations ? spanRank(M.relations) : 0);
}

/** Generators of the annihilator. */
export function annihilator(M: Module): Polynomial[] {
  return conductorOfSpan(M.relationMatrix(), M.generatorMatrix());
}

/** Generators of the i-th Fitting ideal. */
export function fittingIdeal(i: number, M: Module): Polynomial[] {
  const P = (M.generators ? prune(M).source : M).presentation();
  return minors(P.entries, Math.max(0, P.rowCount - i), M.ring);
}

/** A resolution that is minimal in the graded and the local case. Its F_0 may have fewer generators than M. */
export function minimalResolution(M: Module): Resolution {
  const hasUnits = M.presentation().entries.columns.some((column) =>
    column.some((f) => !f.isZero && f.termDegree(0) === 0),
  );
  return resolutionOf(hasUnits ? prune(M).source : M);
}

/** The length of the longest M-regular sequence in the ideal of the polynomials; Infinity where it times M is M. */
export function depth(M: Module, ideal: readonly Polynomial[] = M.ring.ambient.generators()): number {
  const row = GradedMatrix.of(M.ring, Matrix.fromRows(M.ring.ambient, [ideal]));
  const generators = M.generatorMatrix();
  if (spans(row.tensor(generators).beside(M.relations), generators)) return Number.POSITIVE_INFINITY;
  const quotient = Module.cokernel(row);
  let i = 0;
  while (ext(i, quotient, M).isZero) i++;
  return i;
}

export const leadsByRow = (M: GradedMatrix): Exponents[][] => M.leadsByRow();

/** Infinity where no resolution ends; 0 for the zero module. */
export function projectiveDimension(M: Module): number {
  const { ambient } = M.ring;
  // A finite projective dimension is at most the dimension of the ring.
  const bound = ambient.variableCount + (ambient.domain.isField ? 0 : 1);
  const resolution = minimalResolution(M);
  const length = resolution.length(bound + 1);
  if (!ambient.isGlobal || isPositivelyGraded(M.presentation()))
    return length > bound ? Number.POSITIVE_INFINITY : length;
  // Without Nakayama's lemma the resolution may be too long. The k-th syzygies are projective if the next map splits.
  const splits = (k: number) =>
    ext(1, Module.cokernel(resolution.differential(k + 1)), Module.image(resolution.differential(k + 1))).isZero;
  return range(Math.min(length, bound) + 1).find((k) => k === length || splits(k)) ?? Number.POSITIVE_INFINITY;
}
