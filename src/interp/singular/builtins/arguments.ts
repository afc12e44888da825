// What several topics ask of their arguments.
import type { Matrix } from "../../../algebra/modules/matrix.js";
import type { Polynomial, PolynomialRing } from "../../../algebra/polynomials/polynomial.js";
import { ScriptError } from "../../errors.js";
import { variableIndex } from "../rings/ring-maps.js";
import { type IntVec, is, type Submodule, VectorValue } from "../values/values.js";

/** The rings that most examples start with. */
export const PLANE = "ring r = 0, (x,y), dp;";
export const SPACE = "ring r = 0, (x,y,z), dp;";

/** The position of the ring variable that an argument is. */
export function requireVariable(f: Polynomial): number {
  const index = variableIndex(f) ?? -1;
  if (index < 0) throw new ScriptError("ringvar expected", [`\`${f}\` is not a variable of the basering`]);
  return index;
}

/** The positions of the variables in a product of variables. */
export function requireProduct(f: Polynomial): number[] {
  if (f.length !== 1) throw new ScriptError("expected a product of ring variables");
  return f.support();
}

/** One weight for each variable: a short intvec ends in zeros. */
export function paddedWeights(weights: IntVec, ring: PolynomialRing): number[] {
  return ring.variables.map((_, v) => weights.entries[v] ?? 0);
}

/** The types that hold polynomials, and that commands such as `subst` and `jet` take entry by entry. */
export const ENTRYWISE = ["poly|vector", "ideal|module", "matrix"] as const;
export type Entrywise = Polynomial | VectorValue | Submodule | Matrix;

export function mapEntries(value: Entrywise, change: (f: Polynomial) => Polynomial): Entrywise {
  if (is(value, "poly")) return change(value);
  if (is(value, "vector")) return new VectorValue(change(value.vector));
  return is(value, "matrix")
    ? value.map((f) => change(f))
    : value.withGenerators(value.generators.map((f) => change(f)));
}

export function allEntries(value: Entrywise): readonly Polynomial[] {
  if (is(value, "poly")) return [value];
  if (is(value, "vector")) return [value.vector];
  return is(value, "matrix") ? value.columns.flat() : value.generators;
}
