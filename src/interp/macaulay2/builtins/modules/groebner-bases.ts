// Gröbner bases as objects, and syzygies.

import { heights, negateDegree } from "../../../../algebra/modules/degrees.js";
import type { Module } from "../../../../algebra/modules/module.js";
import {
  isPositivelyGraded,
  minimalColumns,
  quotient,
  syzygyMatrix,
  truncatedBasis,
} from "../../../../algebra/modules/spans.js";
import { dot, positiveWeights } from "../../../../algebra/polynomials/grading.js";
import { type Exponents, exponentsDivide, minimalExponents } from "../../../../algebra/polynomials/monomial-ideals.js";
import { range } from "../../../../algebra/polynomials/order.js";
import { ScriptError } from "../../../errors.js";
import { symbol } from "../../context.js";
import { builtin, extend, on, symbols, topic } from "../../declarations.js";
import {
  GroebnerBasisType,
  GroebnerBasisValue,
  IdealAsMatrix,
  IdealAsModule,
  imageOf,
  MatrixType,
  type MatrixValue,
  ModuleType,
  type ModuleValue,
  mapValue,
  promoteLinear,
  readDegree,
  rowMatrix,
} from "../../modules/index.js";
import { Bound, expect, oneOf } from "../../parameters.js";
import { IdealType, RingElementType } from "../../rings/index.js";
import { trimmedGenerators } from "../../rings/trim.js";
import { infinity, List, list, type Parameter, T, type Value } from "../../values/index.js";
import { expectFreeMap } from "./arithmetic.js";

/** What has a Gröbner basis, as the module whose generators and relations span it. */
const Spanned: Parameter<ModuleValue> = oneOf(MatrixType.as(imageOf), ModuleType, IdealAsModule);

/** These ask for an early stop, or choose a method. The whole basis answers every one of them. */
const STRATEGY_OPTIONS = {
  Algorithm: () => symbol("Inhomogeneous"),
  BasisElementLimit: infinity,
  DegreeLimit: list([]),
  GBDegrees: null,
  HardDegreeLimit: null,
  MaxReductionCount: 10n,
  PairLimit: infinity,
  StopBeforeComputation: false,
  Strategy: list([]),
  SyzygyLimit: infinity,
  SyzygyRows: infinity,
};

const GB_OPTIONS = {
  ...STRATEGY_OPTIONS,
  ChangeMatrix: false,
  CodimensionLimit: infinity,
  Hilbert: null,
  StopWithMinimalGenerators: false,
  SubringLimit: infinity,
  Syzygies: false,
};

const knownBases = new WeakMap<Module, GroebnerBasisValue>();

/** The basis up to a degree at least; by default the whole. */
function basisUpTo({ ring, module }: ModuleValue, limit?: number): GroebnerBasisValue {
  const known = knownBases.get(module);
  if (known && (known.degreeLimit ?? Number.POSITIVE_INFINITY) >= (limit ?? Number.POSITIVE_INFINITY)) return known;
  const basis = limit === undefined ? module.span().basis() : truncatedBasis(module.span(), limit);
  const G = known?.advance(basis, limit) ?? new GroebnerBasisValue(ring, module, basis, limit);
  knownBases.set(module, G);
  return G;
}

/** The limit under the kernel's weights, where the input is graded so that one applies. */
function degreeLimitOf({ ring, module }: ModuleValue, limit: Value): number | undefined {
  if (limit === null || limit === infinity || (limit instanceof List && limit.items.length === 0)) return undefined;
  const span = module.span();
  if (span.hasBasis || !isPositivelyGraded(span)) return undefined;
  return heights(ring.flat, [readDegree(ring, limit)])[0];
}

function basisOf(M: ModuleValue, { DegreeLimit }: { DegreeLimit: Value }): GroebnerBasisValue {
  return basisUpTo(M, degreeLimitOf(M, DegreeLimit));
}

/** The greatest degree of a generator, or of a pair of basis elements that the criteria do not dismiss. */
function lastPairDegree({ ring, module, basis }: GroebnerBasisValue): number {
  const span = module.span();
  const [weights, shifts] = [positiveWeights(ring.flat), span.shifts()];
  const leads = shifts.map((): Exponents[] => []);
  let last = heights(ring.flat, span.withoutZeroColumns().columnDegrees).reduce((a, b) => Math.max(a, b), -1);
  for (const g of basis.elements) {
    const [row, lead] = [Math.max(0, g.component(0) - 1), g.exponents(0)];
    const quotients = minimalExponents(leads[row].map((other) => other.map((e, v) => Math.max(0, e - lead[v]))));
    const needed = quotients.filter((q) => span.rowCount > 1 || !leads[row].some((other) => exponentsDivide(other, q)));
    for (const q of needed) last = Math.max(last, shifts[row] + dot(lead, weights) + dot(q, weights));
    leads[row].push(lead);
  }
  return last;
}

function statusOf(G: GroebnerBasisValue): string {
  if (G.degreeLimit !== undefined) return `status: DegreeLimit; all S-pairs handled up to degree ${G.degreeLimit}`;
  return `status: done; S-pairs encountered up to degree ${lastPairDegree(G) - 1}`;
}

function syzygiesOf(f: MatrixValue, { SyzygyRows }: { SyzygyRows: Value } = STRATEGY_OPTIONS): MatrixValue {
  const columns = expectFreeMap(f).columns();
  const rows = expect(Bound, SyzygyRows, "SyzygyRows");
  const all = syzygyMatrix(columns).shifted(negateDegree(f.map.degree));
  return f.with(rows < all.rowCount ? minimalColumns(all.submatrix(range(rows), range(all.columnCount))) : all);
}

function changeMatrix({ ring, module, matrix }: GroebnerBasisValue): MatrixValue {
  return mapValue(ring, quotient(matrix.columns(), module.generatorMatrix(), module.relations));
}

function moduloMatrix(f: MatrixValue, g: MatrixValue): MatrixValue {
  if (f.entries.rowCount !== g.entries.rowCount) throw new ScriptError("expected maps with the same target");
  return f.with(syzygyMatrix(expectFreeMap(f).columns(), expectFreeMap(g).columns()));
}

export const basisMatrixOf = (M: ModuleValue): MatrixValue => basisUpTo(M).matrix;

const ShownBasis = GroebnerBasisType.as((G) => `GroebnerBasis[${statusOf(G)}]`);

export const groebnerBases = topic("Gröbner bases", [
  ...symbols(
    "Inhomogeneous",
    "Homogeneous",
    "Homogeneous2",
    "LinearAlgebra",
    "Sugarless",
    "LongPolynomial",
    "Sort",
    "UseSyzygies",
    "Toric",
  ),
  builtin({
    name: "gb",
    help: "The Gröbner basis of an ideal, a matrix's columns or a module. DegreeLimit stops it early for graded input.",
    example: "R = QQ[x,y]; gens gb ideal(x^2 + y, x*y)",
    singular: "std(I)",
    methods: [on([Spanned], GB_OPTIONS, basisOf)],
  }),
  builtin({
    name: "groebnerBasis",
    help: "The matrix of the reduced Gröbner basis.",
    example: "R = ZZ/101[x,y]; groebnerBasis ideal(x^2 + y, x*y)",
    singular: "groebner(I)",
    methods: [on([Spanned], { Strategy: null, MGBOptions: list([]) }, basisMatrixOf)],
  }),
  extend("gbSnapshot", on([Spanned], basisMatrixOf)),
  extend(
    "gbRemove",
    on([Spanned], () => null),
  ),
  extend(
    "installHilbertFunction",
    on([Spanned, RingElementType], () => null),
  ),
  builtin({
    name: "forceGB",
    help: "Declares that a matrix's columns are a Gröbner basis.",
    example: "R = QQ[x,y]; x^3 % forceGB matrix {{x^2 - y}}",
    singular: 'attrib(I, "isSB", 1)',
    methods: [
      on([MatrixType], { ChangeMatrix: null, MinimalMatrix: null, SyzygyMatrix: null }, (f) => {
        const G = GroebnerBasisValue.declared(f);
        knownBases.set(imageOf(f).module, G);
        return G;
      }),
    ],
  }),
  extend(
    "generators",
    on([GroebnerBasisType], (G) => G.matrix),
    on([IdealAsMatrix], (f) => f),
  ),
  extend(
    "net",
    on([ShownBasis], (text) => text),
  ),
  extend(
    "toString",
    on([ShownBasis], (text) => text),
  ),
  extend("status", on([GroebnerBasisType], statusOf)),
  builtin({
    name: "getChangeMatrix",
    help: "The matrix that writes a Gröbner basis in the original generators.",
    example: "R = QQ[x,y]; getChangeMatrix gb(ideal(x^2 + y, x*y), ChangeMatrix => true)",
    singular: "liftstd(I, T)",
    methods: [on([GroebnerBasisType], changeMatrix)],
  }),
  builtin({
    name: "syz",
    help: "Generators of the relations among a matrix's columns; minimal ones if it is homogeneous.",
    example: "R = QQ[x,y,z]; syz matrix {{x*y, x*z, y*z}}",
    singular: "syz(M)",
    methods: [
      on([MatrixType], STRATEGY_OPTIONS, syzygiesOf),
      on([GroebnerBasisType], ({ ring, module }) => mapValue(ring, module.presentation())),
    ],
  }),
  builtin({
    name: "modulo",
    help: "Generators of the vectors that the first matrix maps into the image of the second.",
    example: "R = QQ[x,y]; modulo(matrix {{x, y}}, matrix {{x^2}})",
    singular: "modulo(A, B)",
    methods: [
      on([MatrixType, MatrixType], STRATEGY_OPTIONS, (f, g) => moduloMatrix(f, promoteLinear(g, f.ring))),
      on([MatrixType, T.Nothing], (f) => syzygiesOf(f)),
      on([T.Nothing, MatrixType], (_, g) => g),
    ],
  }),
  builtin({
    name: "mingens",
    help: "A matrix of generators: minimal ones, if the ideal or the module is graded.",
    example: "R = QQ[x,y]; mingens ideal(x, x*y, y^2)",
    singular: "minbase(I)",
    methods: [
      on([IdealType], { Strategy: null }, (I) => rowMatrix(I.ring, trimmedGenerators(I))),
      on([oneOf(ModuleType, GroebnerBasisType)], { Strategy: null }, ({ ring, module }) =>
        mapValue(ring, module.minimalGenerators()),
      ),
    ],
  }),
]);
