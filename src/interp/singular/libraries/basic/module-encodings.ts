import { Matrix } from "../../../../algebra/modules/matrix.js";
import { substitute } from "../../../../algebra/polynomials/maps.js";
import { exponentsDivide } from "../../../../algebra/polynomials/monomial-ideals.js";
import type { Polynomial } from "../../../../algebra/polynomials/polynomial.js";
import { vectorOf } from "../../../../algebra/polynomials/vectors.js";
import { ScriptError } from "../../../errors.js";
import { SPACE } from "../../builtins/arguments.js";
import { type Builtin, on } from "../../declaration.js";
import type { Session } from "../../session.js";
import { convert } from "../../values/conversions.js";
import { IdealValue, type IntVec, ListValue, ModuleValue } from "../../values/values.js";
import { variablesOf } from "../algebra-values.js";
import { call, declarer } from "./commands.js";

const declare = declarer(SPACE);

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

/** f as a combination of the monomials, with coefficients that are free of the given variables. */
function coordinates(f: Polynomial, monomials: readonly Polynomial[], variables: readonly number[]): Polynomial {
  const { ring } = f;
  const terms = f.terms().map(({ exponents, coefficient }) => {
    const fits = (m: number[]) => exponentsDivide(m, exponents) && variables.every((v) => m[v] === exponents[v]);
    const k = monomials.findLastIndex((m) => fits(m.exponents(0)));
    if (k < 0) throw new ScriptError("a term is no multiple of the monomials by the other variables");
    return { coefficient, component: k + 1, exponents: exponents.map((e, v) => e - monomials[k].exponent(0, v)) };
  });
  return ring.fromTerms(terms);
}

function interreduceOverSubring(basis: IdealValue, I: IdealValue, positions: IntVec, session: Session): ListValue {
  const monomials = basis.nonZero.map((m) => m.monomial(0)).sort((a, b) => a.compareLead(b));
  const vectors = I.nonZero.map((f) => coordinates(f, monomials, variablesOf(positions, session)));
  const reduced = convert(
    call(session, "interred", new ModuleValue(I.ring, vectors, monomials.length)),
    "module",
    session,
  );
  const row = Matrix.fromRows(I.ring, [monomials]);
  return new ListValue([row, reduced, row.multiply(Matrix.fromVectors(I.ring, monomials.length, reduced.generators))]);
}

export const moduleEncodings: readonly Builtin[] = [
  declare(
    "mod2id",
    "A module as an ideal, with the given variables for the unit vectors.",
    "module([z, 1]), 1..2",
    on(["matrix", "intvec"], moduleToIdeal),
  ),
  declare("id2mod", "The inverse of `mod2id`.", "ideal(xz + y), 1..2", on(["ideal", "intvec"], idealToModule)),
  declare(
    "subrInterred",
    "Interreduces combinations of monomials, with coefficients free of the numbered variables: the monomials, the coefficients and the combinations.",
    "ideal(x, z), ideal(xy + z, x), intvec(1, 3)",
    on(["ideal", "ideal", "intvec"], interreduceOverSubring),
  ),
];
