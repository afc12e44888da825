import { factorial } from "../../../../algebra/coefficients/integer-functions.js";
import { QQ } from "../../../../algebra/coefficients/rationals.js";
import { radicalContains } from "../../../../algebra/decomposition/radical.js";
import { gcd } from "../../../../algebra/factorization/gcd.js";
import { hilbertSeries } from "../../../../algebra/ideals/hilbert.js";
import { minors } from "../../../../algebra/modules/determinants.js";
import type { Matrix } from "../../../../algebra/modules/matrix.js";
import { rank } from "../../../../algebra/modules/rank.js";
import { divideExactly } from "../../../../algebra/polynomials/division.js";
import { cyclicSystem, elementarySymmetric, katsuraSystem } from "../../../../algebra/polynomials/families.js";
import { substitute } from "../../../../algebra/polynomials/maps.js";
import { range } from "../../../../algebra/polynomials/order.js";
import type { Polynomial } from "../../../../algebra/polynomials/polynomial.js";
import { vectorOf } from "../../../../algebra/polynomials/vectors.js";
import { ScriptError } from "../../../errors.js";
import {
  allEntries,
  ENTRYWISE,
  type Entrywise,
  mapEntries,
  paddedWeights,
  requireVariable,
  SPACE,
} from "../../builtins/arguments.js";
import { type Builtin, type Library, on } from "../../declaration.js";
import { toText } from "../../printing/display.js";
import { fieldOf } from "../../rings/coefficients.js";
import { withoutDenominators } from "../../rings/content.js";
import { RingValue } from "../../rings/ring.js";
import type { Session } from "../../session.js";
import { asModule, convert, narrowed, toInt } from "../../values/conversions.js";
import {
  IdealValue,
  IntMat,
  IntVec,
  is,
  ListValue,
  ModuleValue,
  NumberValue,
  type Submodule,
  type Value,
} from "../../values/values.js";
import { variablesOf } from "../algebra-values.js";
import { call, declarer } from "./commands.js";

const declare = declarer(SPACE);

function variableCount(n: number, { ambient }: Session): number {
  if (n < 1 || n > ambient.variableCount)
    throw new ScriptError(`expected between 1 and ${ambient.variableCount} variables`);
  return n;
}

/** As in Singular, a basering with too few variables gives way to a new one. */
function katsura(n: number | undefined, session: Session): IdealValue {
  if (n !== undefined && n > (session.scopes.basering?.ambient.variableCount ?? 0)) {
    const domain = session.scopes.basering?.domain ?? fieldOf(32003);
    session.setRing(
      RingValue.create(
        domain,
        range(n + 1).map((k) => `x(${k})`),
      ),
      "katsura_ring",
    );
  }
  const { ambient } = session;
  return new IdealValue(ambient, katsuraSystem(ambient, variableCount(n ?? ambient.variableCount, session)));
}

function asMatrix(value: Entrywise, session: Session): Matrix {
  return convert(value, "matrix", session);
}

/** The procedures for the greatest or the least degree of a term: of each entry, and of all at once. */
function degreeProcedures(name: string, adjective: string, pick: (a: number, b: number) => number): Builtin[] {
  const extreme = (values: number[]) => values.reduce((a, b) => pick(a, b));
  const degree = (f: Polynomial, weights: readonly number[]) =>
    f.isZero ? -1 : extreme(range(f.length).map((t) => f.termDegree(t, weights)));
  const ones = ({ ambient }: Session) => ambient.variables.map(() => 1);
  const eachEntry = (value: Entrywise, session: Session) => {
    const rows = asMatrix(value, session)
      .rows()
      .map((row) => row.map((f) => degree(f, ones(session))));
    if (rows.flat().length === 1) return rows[0][0];
    return rows[0].length === 1 ? new IntVec(rows.flat()) : IntMat.fromRows(rows);
  };
  const overall = (value: Entrywise, weights: IntVec | undefined, session: Session) => {
    const used = weights ? paddedWeights(weights, session.ambient) : ones(session);
    return extreme(allEntries(value).map((f) => degree(f, used)));
  };
  return [
    declare(
      name,
      `The ${adjective} total degree of a term, for each entry; -1 for zero.`,
      "x + y3",
      ...ENTRYWISE.map((type) => on([type], eachEntry)),
    ),
    declare(
      `${name}1`,
      `The ${adjective} degree of any term, under the given weights.`,
      "x + y3, 1..3",
      ...ENTRYWISE.map((type) => on([type, "intvec?"], overall)),
    ),
  ];
}

function longestCoefficient(value: Entrywise, session: Session): number {
  const texts = allEntries(value).flatMap((f) =>
    withoutDenominators(f).coefficients.map((c) => toText(new NumberValue(f.ring, c), session)),
  );
  return texts.reduce((longest, text) => Math.max(longest, text.replace(/^-/, "").length), 0);
}

/** r! times the Hilbert polynomial of degree r, from the constant coefficient up. */
function hilbertCoefficients(I: IdealValue, { ring }: Session): IntVec {
  const coefficients = hilbertSeries(
    ring.preimage(I),
    ring.ambient.variables.map(() => [1]),
  ).polynomial();
  if (coefficients.length === 0) return new IntVec([0]);
  const scale = factorial(BigInt(coefficients.length - 1));
  return new IntVec(coefficients.map((c) => toInt(QQ.multiply(c, scale) as bigint)));
}

/** The rank of the cokernel if it is projective, which its Fitting ideals tell, and otherwise -1. */
function freeRank(M: Submodule, { ring }: Session): number {
  const A = M.toMatrix();
  const size = rank(A, ring.affine);
  const isFree = size === 0 || ring.affine.ideal(minors(A, size, ring.affine)).contains(ring.ambient.one);
  return isFree ? A.rowCount - size : -1;
}

function cokernelIsZero(M: Submodule, flag: Value | undefined, session: Session): Value {
  const dimension = convert(call(session, "dim", call(session, "std", M)), "int", session);
  const answer = Number(dimension < 0);
  return flag === undefined ? answer : new ListValue([answer, dimension]);
}

function content(f: Polynomial): NumberValue {
  const { domain } = f.ring;
  return new NumberValue(
    f.ring,
    f.isZero ? domain.one : domain.divide(f.leadCoefficient, withoutDenominators(f).leadCoefficient),
  );
}

function leastCommonMultiple(values: readonly Value[], session: Session): Value {
  const items = values.flatMap((value): Value[] =>
    is(value, "intvec") ? value.entries : is(value, "list") ? value.items : [value],
  );
  if (items.every((item) => is(item, "int") || is(item, "bigint"))) {
    const multiple = items
      .map(BigInt)
      .filter(Boolean)
      .reduce((m, n) => (m / convert(call(session, "gcd", m, n), "bigint", session)) * (n < 0n ? -n : n), 1n);
    return items.some((item) => is(item, "bigint")) ? multiple : narrowed(multiple);
  }
  const polynomials = items.flatMap((item) => convert(item, "ideal", session).nonZero);
  return polynomials.length === 0
    ? session.ambient.zero
    : polynomials.reduce((f, g) => f.multiply(divideExactly(g, gcd(f, g))));
}

/** Two ideals are replaced at once, and pairs of a variable and a value one after another. */
function substituteIn(value: Entrywise, args: readonly Value[], session: Session): Value {
  if (args.length % 2 !== 0) throw new ScriptError("expected a value for each variable");
  let result = value;
  for (let k = 0; k < args.length; k += 2) {
    const [variables, images] = [args[k], args[k + 1]].map((side) => convert(side, "ideal", session).generators);
    if (variables.length !== images.length) throw new ScriptError("expected a value for each variable");
    const replacements = new Map(variables.map((v, j) => [requireVariable(v), images[j]]));
    result = mapEntries(result, (f) => substitute(f, replacements));
  }
  return result;
}

function moduleToIdeal(M: Matrix, positions: IntVec, session: Session): IdealValue {
  const { ring } = M;
  const units = variablesOf(positions, session).map((v) => ring.variable(v));
  if (units.length < M.rowCount) throw new ScriptError("expected a variable for each component");
  const products = units.flatMap((e, i) => units.slice(i).map((other) => e.multiply(other)));
  return new IdealValue(ring, [
    ...products,
    ...M.columns.map((column) => ring.dot(column, units.slice(0, M.rowCount))),
  ]);
}

function idealToModule(I: IdealValue, positions: IntVec, session: Session): ModuleValue {
  const variables = variablesOf(positions, session);
  const unitDegree = (f: Polynomial, t: number) => variables.reduce((sum, v) => sum + f.exponent(t, v), 0);
  const coefficient = (f: Polynomial, v: number) =>
    substitute(
      f.filterTerms((t) => f.exponent(t, v) === 1 && unitDegree(f, t) === 1),
      new Map([[v, I.ring.one]]),
    );
  const vectors = I.generators.map((f) =>
    vectorOf(
      I.ring,
      variables.map((v) => coefficient(f, v)),
    ),
  );
  return new ModuleValue(
    I.ring,
    vectors.filter((v) => !v.isZero),
  );
}

export const polylibLibrary: Library = {
  name: "polylib",
  procedures: [
    declare(
      "cyclic",
      "The ideal of the cyclic n-roots.",
      "3",
      on(
        ["int"],
        (n, session) => new IdealValue(session.ambient, cyclicSystem(session.ambient, variableCount(n, session))),
      ),
    ),
    {
      ...declare("katsura", "Katsura's ideal in n variables, by default in all.", "3", on(["int?"], katsura)),
      keepsRing: true,
    },
    declare(
      "elemSymmPoly",
      "The elementary symmetric polynomial of a degree, in the variables between two positions.",
      "2, 1, 3",
      on(["int", "int", "int"], (degree, first, last, session) => {
        const variables = range(variableCount(last, session)).slice(variableCount(first, session) - 1);
        if (degree < 0 || degree > variables.length) return session.ambient.zero;
        return elementarySymmetric(session.ambient, variables, degree)[degree];
      }),
    ),
    declare(
      "elemSymmId",
      "The elementary symmetric polynomials in the first n variables.",
      "3",
      on(
        ["int"],
        (n, session) =>
          new IdealValue(
            session.ambient,
            elementarySymmetric(session.ambient, range(variableCount(n, session))).slice(1),
          ),
      ),
    ),
    declare(
      "hilbPoly",
      "The coefficients of r! times the Hilbert polynomial, of degree r, from the constant one up.",
      "ideal(x3 - y2z)",
      on(["ideal"], hilbertCoefficients),
    ),
    declare(
      "substitute",
      "Replaces variables: pair after pair, or those of an ideal all at once.",
      "x + y2, ideal(x, y), ideal(y, x)",
      ...ENTRYWISE.map((type) => on([type, "...def"], substituteIn)),
    ),
    declare(
      "freerank",
      "The rank of the cokernel if it is free, else -1; with a second argument, also a minimal presentation.",
      "module([1, x])",
      on(["ideal|module", "def?"], (M, flag, session) =>
        flag === undefined
          ? freeRank(M, session)
          : new ListValue([freeRank(M, session), call(session, "minbase", asModule(M))]),
      ),
    ),
    declare(
      "is_zero",
      "Whether the cokernel is zero; with a second argument, also its dimension.",
      "ideal(x, x + 1)",
      on(["ideal|module", "def?"], cokernelIsZero),
    ),
    declare(
      "maxcoef",
      "The length of the longest coefficient, after denominators are cleared.",
      "123x + y",
      ...ENTRYWISE.map((type) => on([type], longestCoefficient)),
    ),
    ...degreeProcedures("maxdeg", "greatest", Math.max),
    ...degreeProcedures("mindeg", "least", Math.min),
    declare(
      "normalize",
      "With lead coefficients 1.",
      "2x + 1",
      on(["def"], (value, session) => call(session, "simplify", value, 1)),
    ),
    declare(
      "rad_con",
      "Whether a polynomial lies in the radical of an ideal.",
      "x, ideal(x2)",
      on(["poly", "ideal"], (f, I, { ring }) => radicalContains(ring.preimage(I), f)),
    ),
    declare(
      "lcm",
      "The least common multiple of integers or of polynomials, zeros aside.",
      "xy, yz",
      on(["...def"], leastCommonMultiple),
    ),
    declare(
      "content",
      "The common factor of the coefficients.",
      "4x + 6",
      on(["poly"], content),
      on(["vector"], ({ vector }) => content(vector)),
    ),
    declare(
      "mod2id",
      "A module as an ideal, with the given variables for the unit vectors.",
      "module([z, 1]), 1..2",
      on(["matrix", "intvec"], moduleToIdeal),
    ),
    declare("id2mod", "The inverse of `mod2id`.", "ideal(xz + y), 1..2", on(["ideal", "intvec"], idealToModule)),
    declare(
      "newtonDiag",
      "The exponents of the terms, one in each row.",
      "x2 + yz",
      on(["poly"], (f) =>
        IntMat.fromRows(f.isZero ? [f.ring.variables.map(() => 0)] : range(f.length).map((t) => f.exponents(t))),
      ),
    ),
  ],
};
