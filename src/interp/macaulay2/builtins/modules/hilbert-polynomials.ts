// Hilbert polynomials, in the basis P_n of the Hilbert polynomials of projective spaces.

import { binomial } from "../../../../algebra/coefficients/integer-functions.js";
import { abs } from "../../../../algebra/coefficients/integers.js";
import { HilbertSeries } from "../../../../algebra/ideals/hilbert.js";
import { range } from "../../../../algebra/polynomials/order.js";
import { ScriptError } from "../../../errors.js";
import { perSession, symbol } from "../../context.js";
import { builtin, extend, on, type Signature, topic } from "../../declarations.js";
import { AnyQuotient, type ModuleValue } from "../../modules/index.js";
import { expect, Int, oneOf } from "../../parameters.js";
import { formula } from "../../printing/expressions.js";
import { netOf, texOf } from "../../printing/forms.js";
import { degreesRing, Monoid, PolynomialRing, rationals } from "../../rings/index.js";
import { defineType, type HashTable, hashTable, list, type Pair, T, type Value } from "../../values/index.js";
import { Size } from "./construction.js";
import { SERIES_OPTIONS, seriesOf, showSeries } from "./hilbert-series.js";

const ProjectiveType = defineType<HashTable>("ProjectiveHilbertPolynomial", T.HashTable, {
  synonym: "projective Hilbert polynomial",
});

/** The coefficients of P_0, P_1, ... */
type Coefficients = readonly bigint[];

function projective(coefficients: Coefficients): HashTable {
  return hashTable(
    coefficients.flatMap((c, n): Pair[] => (c === 0n ? [] : [[BigInt(n), c]])),
    ProjectiveType,
  );
}

function coefficientsOf({ table }: HashTable): bigint[] {
  const count = table.keys().reduce<number>((most, n) => Math.max(most, expect(Int, n) + 1), 0);
  return range(count).map((n) => expect(T.ZZ, table.get(BigInt(n)) ?? 0n));
}

const Projective = ProjectiveType.as(coefficientsOf);
const Constant = T.ZZ.as((c): Coefficients => [c]);

function combination(a: Coefficients, sign: bigint, b: Coefficients): bigint[] {
  return range(Math.max(a.length, b.length)).map((n) => (a[n] ?? 0n) + sign * (b[n] ?? 0n));
}

function onPolynomials(run: (a: Coefficients, b: Coefficients) => Value): Signature[] {
  return [on([Projective, oneOf(Projective, Constant)], run), on([Constant, Projective], run)];
}

function valueAt(coefficients: Coefficients, i: bigint): bigint {
  let space = 1n;
  return coefficients.reduce((sum, c, n) => {
    if (n > 0) space = (space * (i + BigInt(n))) / BigInt(n);
    return sum + c * space;
  }, 0n);
}

function projectiveFormula(coefficients: Coefficients): Value {
  const terms = coefficients.flatMap((c, n) => {
    const space = formula.subscript("P", BigInt(n));
    const term = abs(c) === 1n ? space : formula.row([abs(c), "*", space]);
    return c === 0n ? [] : [c < 0n ? formula.minus(term) : term];
  });
  return terms.length === 0 ? formula.hold(0n) : formula.sum(terms);
}

/** The series of sum c[n] P_n, over the common denominator. */
function seriesOfPolynomial(coefficients: Coefficients): HilbertSeries {
  const terms = coefficients.flatMap((c, n) => {
    const gap = coefficients.length - 1 - n;
    return range(gap + 1).map((k) => ({
      degree: [k],
      coefficient: (k % 2 === 0 ? c : -c) * binomial(BigInt(gap), BigInt(k)),
    }));
  });
  return new HilbertSeries(
    terms,
    coefficients.map(() => [1]),
  );
}

const polynomialRing = perSession(() => new PolynomialRing(rationals, new Monoid({ variables: [symbol("i")] })));

export const POLYNOMIAL_OPTIONS = { Projective: true };

export function showPolynomial(series: HilbertSeries, options: { Projective: Value }): Value {
  if (options.Projective !== false) return projective(series.projectivePolynomial());
  const ring = polynomialRing();
  return ring.wrap(ring.flat.fromTerms(series.polynomial().map((coefficient, e) => ({ coefficient, exponents: [e] }))));
}

function gradedSeries(M: ModuleValue): HilbertSeries {
  if (!M.module.isHomogeneous) throw new ScriptError("hilbertPolynomial: expected a homogeneous module");
  if (M.ring.degreeLength !== 1) throw new ScriptError("hilbertPolynomial: expected a singly graded ring");
  return seriesOf(M);
}

/** The Euler characteristics of the successive general hyperplane sections. */
function eulers(M: ModuleValue): bigint[] {
  const coefficients = gradedSeries(M).projectivePolynomial();
  return coefficients.map((_, k) => valueAt(coefficients.slice(k), 0n));
}

function genera(M: ModuleValue): bigint[] {
  return eulers(M).map((chi, k, all) => ((all.length - k) % 2 === 1 ? chi - 1n : 1n - chi));
}

export const hilbertPolynomials = topic("Hilbert functions", [
  builtin({
    name: "hilbertPolynomial",
    help: "The Hilbert polynomial, in terms of those of projective spaces; with Projective => false, in a variable i.",
    example: "R = QQ[x,y,z]; hilbertPolynomial(ideal(x*y - z^2), Projective => false)",
    singular: "hilbPoly(I)",
    methods: [on([AnyQuotient], POLYNOMIAL_OPTIONS, (M, options) => showPolynomial(gradedSeries(M), options))],
  }),
  builtin({
    name: "projectiveHilbertPolynomial",
    help: "The Hilbert polynomial of projective n-space, or of its twist by d.",
    example: "(projectiveHilbertPolynomial 2) 3",
    methods: [
      on([Size], (n) => projective(range(n + 1).map((k) => (k === n ? 1n : 0n)))),
      on([Size, Int], (n, d) =>
        projective(
          new HilbertSeries(
            [{ degree: [-d], coefficient: 1n }],
            range(n + 1).map(() => [1]),
          ).projectivePolynomial(),
        ),
      ),
    ],
  }),
  extend("expression", on([Projective], projectiveFormula)),
  extend(
    "net",
    on([Projective], (P) => netOf(projectiveFormula(P))),
  ),
  extend(
    "texMath",
    on([Projective], (P) => texOf(projectiveFormula(P))),
  ),
  extend("+", ...onPolynomials((a, b) => projective(combination(a, 1n, b)))),
  extend(
    "-",
    ...onPolynomials((a, b) => projective(combination(a, -1n, b))),
    on([Projective], (a) => projective(combination([], -1n, a))),
  ),
  extend(
    "*",
    on([T.ZZ, Projective], (c, a) => projective(combination([], c, a))),
    on([Projective, T.ZZ], (a, c) => projective(combination([], c, a))),
  ),
  extend("==", ...onPolynomials((a, b) => combination(a, -1n, b).every((c) => c === 0n))),
  extend("SPACE", on([Projective, T.ZZ], valueAt)),
  extend(
    "dim",
    on([Projective], (P) => BigInt(P.length - 1)),
  ),
  extend(
    "degree",
    on([Projective], (P) => P.at(-1) ?? 0n),
  ),
  extend(
    "diff",
    on([Projective], (P) => projective(P.slice(1))),
    on([Projective, Size], (P, k) => projective(P.slice(k))),
  ),
  extend(
    "hilbertSeries",
    on([Projective], SERIES_OPTIONS, (P, options) =>
      showSeries(degreesRing(1, [1]), seriesOfPolynomial(P), [1], options),
    ),
  ),
  builtin({
    name: "euler",
    help: "The Euler characteristic: the Hilbert polynomial at 0.",
    example: "R = QQ[x,y,z]; euler(R / (x^4 + y^4 + z^4))",
    methods: [on([AnyQuotient], (M) => eulers(M)[0] ?? 0n), on([Projective], (P) => valueAt(P, 0n))],
  }),
  builtin({
    name: "eulers",
    help: "The Euler characteristics of the successive hyperplane sections.",
    example: "R = QQ[x,y,z]; eulers(R / (x^4 + y^4 + z^4))",
    methods: [on([AnyQuotient], (M) => list(eulers(M)))],
  }),
  builtin({
    name: "genus",
    help: "The arithmetic genus.",
    example: "R = QQ[x,y,z]; genus(R / (x^4 + y^4 + z^4))",
    methods: [on([AnyQuotient], (M) => genera(M)[0] ?? 1n)],
  }),
  builtin({
    name: "genera",
    help: "The arithmetic genera of the successive hyperplane sections.",
    example: "R = QQ[x,y,z]; genera(R / (x^4 + y^4 + z^4))",
    methods: [on([AnyQuotient], (M) => list(genera(M)))],
  }),
]);
