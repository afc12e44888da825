// Derivatives, substitution, jets and homogenization.
import { jacobian } from "../../../algebra/modules/jacobian.js";
import { Matrix } from "../../../algebra/modules/matrix.js";
import { derivative, homogenize } from "../../../algebra/polynomials/calculus.js";
import { isWeightedHomogeneous } from "../../../algebra/polynomials/grading.js";
import { jet, seriesQuotient } from "../../../algebra/polynomials/jets.js";
import { divideWithRemainder } from "../../../algebra/polynomials/long-division.js";
import { range } from "../../../algebra/polynomials/order.js";
import type { Polynomial, PolynomialRing } from "../../../algebra/polynomials/polynomial.js";
import { ScriptError } from "../../errors.js";
import { on, type Reference, type Topic } from "../declaration.js";
import { dereference } from "../dispatch.js";
import { parameterNames } from "../rings/coefficients.js";
import { homomorphism, type PolynomialMap, variableIndex } from "../rings/ring-maps.js";
import { homogeneousWeights } from "../rings/standard-bases.js";
import type { Session } from "../session.js";
import { attributesOf, withAttributes } from "../values/attributes.js";
import { tryConvert } from "../values/conversions.js";
import { IdealValue, IntVec, ModuleValue, type Submodule } from "../values/values.js";
import { ENTRYWISE, type Entrywise, mapEntries, PLANE, paddedWeights, requireVariable, SPACE } from "./arguments.js";

/** The map that replaces one variable or parameter. */
function substitution(symbol: Polynomial, value: Polynomial, { ring }: Session): PolynomialMap {
  const { ambient } = ring;
  const parameters = parameterNames(ring.domain).map((_, k) => ambient.constant(ring.parameter(k).value));
  const isSymbol = (variableIndex(symbol) ?? -1) >= 0 || parameters.some((p) => p.equals(symbol));
  if (!isSymbol) throw new ScriptError("ringvar/par expected");
  const replaced = (symbols: Polynomial[]) => symbols.map((f) => (f.equals(symbol) ? value : f));
  const from = (source: PolynomialRing) =>
    homomorphism(source, ambient, replaced(ambient.generators()), replaced(parameters));
  const map = from(ambient);
  // `minpoly` lies in a twin of the basering, in which the parameter is free.
  return (f) => (f.ring === ambient ? map : from(f.ring))(f);
}

function substitute(value: Entrywise, pairs: readonly Polynomial[], session: Session): Entrywise {
  if (pairs.length === 0 || pairs.length % 2 !== 0) throw new ScriptError("subst needs a value for each variable");
  return range(pairs.length / 2).reduce(
    (result, k) => mapEntries(result, substitution(pairs[2 * k], pairs[2 * k + 1], session)),
    value,
  );
}

/** Applies to f the operator that a polynomial stands for, term by term. */
function operate(
  operator: Polynomial,
  f: Polynomial,
  byMonomial: (f: Polynomial, exponents: readonly number[]) => Polynomial,
): Polynomial {
  return f.ring.sum(operator.terms().map(({ coefficient, exponents }) => byMonomial(f, exponents).scale(coefficient)));
}

function differentiate(f: Polynomial, exponents: readonly number[]): Polynomial {
  return exponents.reduce((result, e, v) => range(e).reduce((g) => derivative(g, v), result), f);
}

const contract = (f: Polynomial, exponents: readonly number[]) =>
  divideWithRemainder(f, f.ring.monomial(exponents)).quotient;

function pairing(byMonomial: typeof differentiate) {
  return on(["ideal", "ideal"], (I, J) =>
    Matrix.build(I.ring, I.generators.length, J.generators.length, (i, j) =>
      operate(I.generators[i], J.generators[j], byMonomial),
    ),
  );
}

/** A module that is homogeneous gets the degrees of its unit vectors as the attribute `isHomog`. */
function isHomogeneous(argument: Reference, session: Session): boolean {
  const value = dereference(argument);
  const { weights, relations } = session.ring;
  const M = tryConvert(value, "ideal", session) ?? tryConvert(value, "module", session);
  if (!M) throw new ScriptError("homog needs a polynomial, a vector, an ideal or a module");
  const shifts = relations.every((f) => isWeightedHomogeneous(f, weights)) ? homogeneousWeights(M, weights) : undefined;
  if (shifts && M === value && argument.variable) {
    const marked = M.withGenerators(M.generators, M.isStandard);
    argument.assign?.(withAttributes(marked, [...attributesOf(M), ["isHomog", new IntVec([...shifts])]]));
  }
  return shifts !== undefined;
}

function homogenized(value: Entrywise, x: Polynomial, { ring }: Session): Entrywise {
  const variable = requireVariable(x);
  const weights = ring.blocks[0].name === "lp" ? ring.weights.map(() => 1) : ring.weights;
  if (weights[variable] !== 1) throw new ScriptError("variable must have weight 1");
  return mapEntries(value, (f) => homogenize(f, variable, weights));
}

function seriesOfGenerators(M: Submodule, units: Matrix, degree: number, weights?: IntVec): Submodule {
  if (units.rowCount < M.generators.length || units.columnCount < M.generators.length) {
    throw new ScriptError("2nd argument must be a diagonal matrix of units");
  }
  return M.withGenerators(
    M.generators.map((f, k) => seriesQuotient(f, units.at(k, k), degree, weights && paddedWeights(weights, M.ring))),
  );
}

export const calculus: Topic = {
  title: "Derivatives and substitution",
  builtins: [
    {
      name: "diff",
      help: "The partial derivative; for two ideals, the first's generators as operators on the second's.",
      example: `${PLANE} diff(x3y + y2, x);`,
      counterpart: "diff(x, f)",
      overloads: [
        ...ENTRYWISE.map((type) =>
          on([type, "poly"], (value, x) => mapEntries(value, (f) => derivative(f, requireVariable(x)))),
        ),
        pairing(differentiate),
      ],
    },
    {
      name: "contract",
      help: "The matrix of the contractions of the second ideal's generators by the first's.",
      example: `${PLANE} print(contract(ideal(x,y), ideal(x2y, y3)));`,
      counterpart: "contract",
      overloads: [pairing(contract)],
    },
    {
      name: "jacob",
      help: "The ideal of the partial derivatives, or the Jacobian matrix with a row for each generator.",
      example: `${PLANE} jacob(x3 + xy2);`,
      counterpart: "jacobian",
      overloads: [
        on(["poly"], (f) => new IdealValue(f.ring, jacobian(f.ring, [f]).columns[0])),
        on(["ideal"], (I) => jacobian(I.ring, I.generators).transpose()),
        on(["module"], (M) => {
          const rows = ModuleValue.of(M.toMatrix().transpose());
          return rows.withGenerators(M.ring.variables.flatMap((_, v) => rows.generators.map((f) => derivative(f, v))));
        }),
      ],
    },
    {
      name: "subst",
      help: "Replaces variables or parameters, one pair after another.",
      example: `${PLANE} subst(x2 + y, x, y + 1, y, 2);`,
      counterpart: "substitute",
      overloads: ENTRYWISE.map((type) => on([type, "...poly"], substitute)),
    },
    {
      name: "jet",
      help: "The terms up to a degree; with a unit, those of the power series of the quotient by it.",
      example: `${PLANE} jet(1, 1 - x, 3);`,
      counterpart: "part(0, d, f)",
      overloads: [
        ...ENTRYWISE.map((type) =>
          on([type, "int", "intvec?"], (value, degree, weights) =>
            mapEntries(value, (f) => jet(f, degree, weights && paddedWeights(weights, f.ring))),
          ),
        ),
        on(["poly|vector", "poly", "int", "intvec?"], (value, unit, degree, weights) =>
          mapEntries(value, (f) => seriesQuotient(f, unit, degree, weights && paddedWeights(weights, f.ring))),
        ),
        on(["ideal|module", "matrix", "int", "intvec?"], (M, units, degree, weights) =>
          seriesOfGenerators(M, units, degree, weights),
        ),
      ],
    },
    {
      name: "homog",
      help: "Whether a value is homogeneous; with a variable, the value homogenized by it.",
      example: `${SPACE} homog(x3 + y, z);`,
      counterpart: "isHomogeneous, homogenize",
      overloads: [
        on(["name"], isHomogeneous),
        on(["poly|vector", "poly"], homogenized),
        on(["ideal|module", "poly"], homogenized),
        on(
          ["ideal|module", "intvec"],
          (M, weights) => homogeneousWeights(M, paddedWeights(weights, M.ring)) !== undefined,
        ),
      ],
    },
  ],
};
