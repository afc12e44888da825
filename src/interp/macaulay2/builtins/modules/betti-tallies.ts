// Tables of Betti numbers. A key is (index, multidegree, weighted degree).

import { HilbertSeries } from "../../../../algebra/ideals/hilbert.js";
import { addDegrees, compareDegrees, type Degrees, negateDegree } from "../../../../algebra/modules/degrees.js";
import { bettiNumbers, regularity } from "../../../../algebra/modules/resolutions/betti.js";
import { dot, type Multidegree } from "../../../../algebra/polynomials/grading.js";
import type { SeriesTerm } from "../../../../algebra/polynomials/monomial-ideals.js";
import { range } from "../../../../algebra/polynomials/order.js";
import { symbol } from "../../context.js";
import { builtin, extend, on, topic } from "../../declarations.js";
import { call, equal, operate } from "../../dispatch.js";
import {
  ChainComplexType,
  freeModule,
  fullDegree,
  GradedModuleType,
  GradedModuleValue,
  GroebnerBasisType,
  IdealAsMatrix,
  MatrixType,
  type MatrixValue,
  ModuleType,
  mapValue,
  sortedIndices,
} from "../../modules/index.js";
import { expect, Int, Ints, Items, oneOf } from "../../parameters.js";
import { textOf } from "../../printing/forms.js";
import {
  AnyRing,
  degreesRing,
  integers,
  Monoid,
  numberedVariables,
  PolynomialRing,
  type Ring,
} from "../../rings/index.js";
import { completeBlocks, type OrderBlock } from "../../rings/orders.js";
import {
  defineType,
  fromNumber,
  type HashTable,
  hashTable,
  identical,
  infinity,
  integerList,
  Net,
  type Picture,
  sequence,
  T,
  type Type,
  type Value,
  ValueMap,
} from "../../values/index.js";
import { shiftOf } from "./complexes.js";
import { Size } from "./construction.js";
import { POLYNOMIAL_OPTIONS, showPolynomial } from "./hilbert-polynomials.js";
import { SERIES_OPTIONS, seriesPolynomial, seriesRing, showSeries } from "./hilbert-series.js";
import { gridLines } from "./layout.js";

const BettiTallyType = defineType<HashTable>("BettiTally", T.VirtualTally, { synonym: "Betti tally" });
const MultigradedType = defineType<HashTable>("MultigradedBettiTally", BettiTallyType, {
  synonym: "multigraded Betti tally",
});

interface Entry {
  readonly index: number;
  readonly degree: Multidegree;
  readonly weight: number;
  /** An integer, unless the table was scaled by a rational number. */
  readonly count: Value;
}

function tallyOfEntries(entries: readonly Entry[], type: Type = BettiTallyType): HashTable {
  const counts = new ValueMap();
  for (const { index, degree, weight, count } of entries) {
    const key = sequence([BigInt(index), integerList(degree), BigInt(weight)]);
    counts.set(key, operate("+", counts.get(key) ?? 0n, count));
  }
  return hashTable(
    [...counts].filter(([, count]) => !equal(count, 0n)),
    type,
  );
}

const Entries = BettiTallyType.as(({ table }) =>
  [...table].map(([key, count]): Entry => {
    const [index, degree, weight] = expect(Items, key, "each key");
    return { index: expect(Int, index), degree: expect(Ints, degree), weight: expect(Int, weight), count };
  }),
);

const weighed = (entries: readonly Entry[], weights: readonly number[]) =>
  entries.map((entry) => ({ ...entry, weight: dot(weights.slice(0, entry.degree.length), entry.degree) }));

export function bettiTally(ring: Ring, modules: readonly Degrees[], first: number, weights: Value): HashTable {
  const entries = bettiNumbers(
    modules.map((degrees) => degrees.map((degree) => fullDegree(ring, degree))),
    first,
  );
  const heft = weights === null ? (ring.heft ?? [1]) : expect(Ints, weights, "Weights");
  return tallyOfEntries(
    weighed(
      entries.map((entry) => ({ ...entry, weight: 0, count: BigInt(entry.count) })),
      heft,
    ),
  );
}

export function regularityOfTally(tally: HashTable): Value {
  return fromNumber(regularity(Entries.receive(tally).map(({ index, weight }) => ({ index, degree: [weight] }))));
}

function bettiOfComplex(C: GradedModuleValue, { Weights }: { Weights: Value }): HashTable {
  const indices = C.indices();
  const span = indices.length === 0 ? [] : range(indices[indices.length - 1] - indices[0] + 1, indices[0]);
  return bettiTally(
    C.ring,
    span.map((i) => C.at(i).module.degrees),
    indices[0],
    Weights,
  );
}

function bettiOfMatrix(f: MatrixValue, { Weights }: { Weights: Value }): HashTable {
  const { rowDegrees, columnDegrees } = f.map.matrix();
  return bettiTally(f.ring, [rowDegrees, columnDegrees], 0, Weights);
}

function covering(values: readonly number[]): number[] {
  const sorted = sortedIndices(values);
  return sorted.length === 0 ? [] : range(sorted[sorted.length - 1] - sorted[0] + 1, sorted[0]);
}

const total = (entries: readonly Entry[]) => entries.reduce<Value>((sum, { count }) => operate("+", sum, count), 0n);

/** The header, the totals and the rows. */
function cells(entries: readonly Entry[]): string[][] {
  const columns = covering(entries.map(({ index }) => index)).map((i) => ({
    i,
    own: entries.filter(({ index }) => index === i),
  }));
  const cell = (own: readonly Entry[]) => (equal(total(own), 0n) ? "." : textOf(total(own)));
  const rows = covering(entries.map(({ index, weight }) => weight - index)).map((row) => [
    `${row}:`,
    ...columns.map(({ i, own }) => cell(own.filter(({ weight }) => weight - i === row))),
  ]);
  return [["", ...columns.map(({ i }) => String(i))], ["total:", ...columns.map(({ own }) => cell(own))], ...rows];
}

function bettiTex(entries: readonly Entry[]): string {
  const [header, [, ...totals], ...rows] = cells(entries);
  const lines = [
    `  ${header.join(" & ")}`,
    `\\text{total:}\n   & ${totals.join(" & ")}`,
    ...rows.map((row) => row.join(" & ")),
  ];
  return `\\begin{matrix}\n${lines.join("\\\\\n")}\n\\end{matrix}`;
}

/** Each cell is the sum of the monomials a^i b^j ... of its multidegrees. */
function multigradedNet(entries: readonly Entry[]): Picture {
  const monomial = (degree: Multidegree) =>
    degree.map((d, k) => (d === 0 ? "" : String.fromCharCode(97 + k) + (d === 1 ? "" : d))).join("");
  const term = ({ degree, count }: Entry) =>
    count === 1n ? monomial(degree) || "1" : textOf(count) + monomial(degree);
  const sorted = entries.toSorted((a, b) => compareDegrees(b.degree, a.degree));
  const indices = covering(entries.map(({ index }) => index));
  const cell = (i: number, w: number) =>
    sorted
      .filter(({ index, weight }) => index === i && weight === w)
      .map(term)
      .join("+") || ".";
  const rows = sortedIndices(entries.map(({ weight }) => weight)).map((w) => [
    `${w}:`,
    ...indices.map((i) => cell(i, w)),
  ]);
  return new Net(gridLines([["", ...indices.map(String)], ...rows], "right"), 2);
}

function alternatingTerms(entries: readonly Entry[]): SeriesTerm[] {
  return entries.map(({ index, degree, count }) => ({
    degree,
    coefficient: (index % 2 === 0 ? 1n : -1n) * expect(T.ZZ, count, "each Betti number"),
  }));
}

function seriesOfTally(variableCount: number, entries: readonly Entry[]): HilbertSeries {
  const terms = alternatingTerms(entries.map((entry) => ({ ...entry, degree: [entry.weight] })));
  return new HilbertSeries(
    terms,
    range(variableCount).map(() => [1]),
  );
}

function poincareOfTally(entries: readonly Entry[], ring?: Ring): Value {
  const rank = entries[0]?.degree.length ?? 1;
  const series = ring ?? degreesRing(rank, rank === 1 ? [1] : undefined);
  return series.wrap(seriesPolynomial(series, alternatingTerms(entries)));
}

/** The Poincaré polynomial that keeps the homological degree, in a further variable S. */
function poincareN(C: GradedModuleValue): Value {
  const count = C.ring.degreeLength + 1;
  const order: OrderBlock[] = [{ kind: "GroupRevLex", count }];
  const monoid = new Monoid({
    variables: [symbol("S"), ...numberedVariables(symbol("T"), count - 1)],
    order: completeBlocks(order),
    flags: { Inverses: true, Global: false },
  });
  const ring = new PolynomialRing(integers, monoid);
  const terms = Entries.receive(bettiOfComplex(C, { Weights: null })).map(({ index, degree, count }) => ({
    degree: [index, ...degree],
    coefficient: T.ZZ.receive(count),
  }));
  call("use", ring.value);
  return ring.wrap(seriesPolynomial(ring, terms));
}

const changed = (entries: readonly Entry[], change: (entry: Entry) => Partial<Entry>) =>
  tallyOfEntries(entries.map((entry) => ({ ...entry, ...change(entry) })));

function tensorOfTallies(first: readonly Entry[], second: readonly Entry[]): HashTable {
  const product = (a: Entry, b: Entry): Entry => ({
    index: a.index + b.index,
    degree: addDegrees(a.degree, b.degree),
    weight: a.weight + b.weight,
    count: operate("*", a.count, b.count),
  });
  return tallyOfEntries(first.flatMap((a) => second.map((b) => product(a, b))));
}

function complexOfTally(ring: Ring, entries: readonly Entry[]): GradedModuleValue {
  const sorted = entries.toSorted((a, b) => compareDegrees(a.degree, b.degree));
  const module = (i: number) =>
    freeModule(
      ring,
      sorted
        .filter(({ index }) => index === i)
        .flatMap(({ degree, count }) => range(expect(Int, count)).map(() => degree)),
    );
  return GradedModuleValue.build(ChainComplexType, ring, covering(entries.map(({ index }) => index)), module);
}

const BETTI_OPTIONS = { Weights: null, Minimize: false };
const Presented = oneOf(
  MatrixType,
  IdealAsMatrix,
  GroebnerBasisType.as((G) => G.matrix),
  ModuleType.as((M) => mapValue(M.ring, M.module.presentation())),
);
const reweighed = (entries: readonly Entry[], { Weights }: { Weights: Value }) =>
  tallyOfEntries(Weights === null ? entries : weighed(entries, expect(Ints, Weights, "Weights")));

export const bettiTallies = topic("Resolutions", [
  builtin({
    name: "betti",
    help: "The table of the degrees in a complex or a matrix: column i, row j counts generators of degree i + j.",
    example: "R = QQ[x,y,z]; betti res ideal(x^2, y^2, z^3)",
    singular: 'print(betti(r), "betti")',
    methods: [
      on([GradedModuleType], BETTI_OPTIONS, bettiOfComplex),
      on([Presented], BETTI_OPTIONS, bettiOfMatrix),
      on([Entries], BETTI_OPTIONS, reweighed),
    ],
  }),
  builtin({
    name: "multigraded",
    help: "A Betti table that shows the multidegrees.",
    example: "R = QQ[x,y, DegreeRank => 2]; multigraded betti res ideal(x, y)",
    methods: [on([Entries], (entries) => tallyOfEntries(entries, MultigradedType))],
  }),
  extend(
    "net",
    on([Entries], (entries) => (entries.length === 0 ? "total:" : new Net(gridLines(cells(entries), "right"), 2))),
    on([MultigradedType], (tally) => multigradedNet(Entries.receive(tally))),
  ),
  extend("texMath", on([Entries], bettiTex)),
  extend("==", on([BettiTallyType, BettiTallyType], identical)),
  ...["+", "++"].map((operator) =>
    extend(
      operator,
      on([Entries, Entries], (a, b) => tallyOfEntries([...a, ...b])),
    ),
  ),
  extend("**", on([Entries, Entries], tensorOfTallies)),
  extend(
    "*",
    on([oneOf(T.ZZ, T.QQ), Entries], (c, entries) =>
      changed(entries, ({ count }) => ({ count: operate("*", c, count) })),
    ),
  ),
  extend(
    "lift",
    on([Entries, AnyRing], (entries, ring) =>
      changed(entries, ({ count }) => ({ count: call("lift", count, ring.value) })),
    ),
  ),
  extend(
    "dual",
    on([Entries], (entries) =>
      changed(entries, ({ index, degree, weight }) => ({
        index: -index,
        degree: negateDegree(degree),
        weight: -weight,
      })),
    ),
  ),
  extend(
    "SPACE",
    on([Entries, T.Array], (entries, n) => changed(entries, ({ index }) => ({ index: index - shiftOf(n) }))),
    on([Entries, Int], (entries, n) =>
      changed(entries, ({ degree, weight }) => ({ degree: degree.map((d) => d - n), weight: weight - n })),
    ),
  ),
  extend("^", on([AnyRing, Entries], complexOfTally)),
  extend(
    "pdim",
    on([Entries], (entries) => BigInt(covering(entries.map(({ index }) => index)).at(-1) ?? 0)),
  ),
  extend(
    "regularity",
    on([Entries], { Weights: null }, (entries, options) => regularityOfTally(reweighed(entries, options))),
    on([GradedModuleType], { Weights: null }, (C, options) => regularityOfTally(bettiOfComplex(C, options))),
  ),
  extend(
    "codim",
    on([Entries], { Generic: false }, (entries) =>
      seriesOfTally(0, entries).numerator.length === 0 ? infinity : BigInt(-seriesOfTally(0, entries).pole().dimension),
    ),
  ),
  extend(
    "degree",
    on([Entries], (entries) => seriesOfTally(0, entries).pole().multiplicity),
  ),
  extend(
    "poincare",
    on([Entries], (entries) => poincareOfTally(entries)),
    on([GradedModuleType], (C) =>
      poincareOfTally(Entries.receive(bettiOfComplex(C, BETTI_OPTIONS)), seriesRing(C.ring)),
    ),
  ),
  builtin({
    name: "poincareN",
    help: "The polynomial in S and T whose coefficients are a complex's graded Betti numbers.",
    example: "R = QQ[x,y]; poincareN res ideal(x, y^2)",
    methods: [on([GradedModuleType], poincareN)],
  }),
  extend(
    "hilbertSeries",
    on([Size, Entries], SERIES_OPTIONS, (n, entries, options) =>
      showSeries(degreesRing(1, [1]), seriesOfTally(n, entries), [1], options),
    ),
  ),
  extend(
    "hilbertPolynomial",
    on([Size, Entries], POLYNOMIAL_OPTIONS, (n, entries, options) =>
      showPolynomial(seriesOfTally(n, entries), options),
    ),
  ),
]);
