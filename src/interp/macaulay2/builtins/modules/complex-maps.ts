// Maps of chain complexes and of graded modules.

import { range } from "../../../../algebra/polynomials/order.js";
import { ScriptError } from "../../../errors.js";
import { builtin, extend, on, type Signature, topic } from "../../declarations.js";
import { call, operate } from "../../dispatch.js";
import {
  addMaps,
  blockMap,
  ChainComplexMapType,
  ChainComplexType,
  cokernelOf,
  composeMaps,
  equalMaps,
  GradedMapValue,
  GradedModuleMapType,
  GradedModuleType,
  GradedModuleValue,
  identityMap,
  imageOf,
  kernelOf,
  MatrixType,
  type MatrixValue,
  type ModuleValue,
  negateMap,
  sameRing,
  sortedIndices,
  sumOfModules,
  zeroMap,
} from "../../modules/index.js";
import { expect, Int, oneOf } from "../../parameters.js";
import { AnyElement, type Element, expectElement } from "../../rings/index.js";
import { type M2Function, T, type Value } from "../../values/index.js";
import { inverseMap, oneAboveOther, scaled, sideBySide, subtractMaps } from "./arithmetic.js";
import { signed, sumOfTerms } from "./complexes.js";
import { induce, induceByIdentity } from "./submodules.js";

function mapOfFunction(
  target: GradedModuleValue,
  source: GradedModuleValue,
  component: M2Function | GradedMapValue,
  { Degree }: { Degree: Value },
): GradedMapValue {
  const degree =
    Degree === null ? (component instanceof GradedMapValue ? component.degree : 0) : expect(Int, Degree, "Degree");
  return GradedMapValue.build(target, source, degree, (i) => {
    const value = component instanceof GradedMapValue ? component.at(i) : component.call(BigInt(i));
    return MatrixType.receive(call("map", target.at(i + degree), source.at(i), value ?? 0n));
  });
}

function composeGraded(f: GradedMapValue, g: GradedMapValue): GradedMapValue {
  sameRing(f, g);
  return GradedMapValue.build(f.target, g.source, f.degree + g.degree, (i) => composeMaps(f.at(i + g.degree), g.at(i)));
}

function scalarMap(c: Element, C: GradedModuleValue): GradedMapValue {
  return GradedMapValue.build(C, C, 0, (i) => scaled(c, identityMap(C.at(i))));
}

function gradedPower(f: GradedMapValue, n: number): GradedMapValue {
  if (n < 0)
    return gradedPower(
      GradedMapValue.build(f.source, f.target, -f.degree, (i) => inverseMap(f.at(i - f.degree))),
      -n,
    );
  return n === 0
    ? scalarMap(expectElement(1n), f.source)
    : range(n - 1).reduce((product) => composeGraded(product, f), f);
}

function componentwise(
  f: GradedMapValue,
  g: GradedMapValue,
  combine: (a: MatrixValue, b: MatrixValue) => MatrixValue,
): GradedMapValue {
  sameRing(f, g);
  if (f.degree !== g.degree) throw new ScriptError("expected maps of the same degree");
  return f.with((i) => combine(f.at(i), g.at(i)));
}

/** Methods for two maps, either of which may be a scalar. */
function onMaps(run: (f: GradedMapValue, g: GradedMapValue) => Value): Signature[] {
  const like = (c: Element, f: GradedMapValue) =>
    c.polynomial.isZero ? f.with((i) => scaled(c, f.at(i))) : scalarMap(c, f.source);
  return [
    on([GradedModuleMapType, GradedModuleMapType], run),
    on([GradedModuleMapType, AnyElement], (f, c) => run(f, like(c, f))),
    on([AnyElement, GradedModuleMapType], (c, f) => run(like(c, f), f)),
  ];
}

function equalGraded(f: GradedMapValue, g: GradedMapValue): boolean {
  const isSame = (a: MatrixValue, b: MatrixValue) => (a.map.isZero && b.map.isZero) || equalMaps(a, b);
  return (
    f.ring === g.ring &&
    f.degree === g.degree &&
    [...f.indices(), ...g.indices()].every((i) => isSame(f.at(i), g.at(i)))
  );
}

function concatenation(end: "target" | "source", combine: (a: MatrixValue, b: MatrixValue) => MatrixValue): Signature {
  return on([GradedModuleMapType, GradedModuleMapType], (f, g) => {
    if (f.degree !== g.degree) throw new ScriptError("expected maps of the same degree");
    const sum = GradedModuleType.receive(operate("++", f[end], g[end]));
    const [target, source] = end === "target" ? [sum, f.source] : [f.target, sum];
    return GradedMapValue.build(target, source, f.degree, (i) => combine(f.at(i), g.at(i)));
  });
}

/** The map of complexes that begins with f, from a complex of free modules to an exact one. */
export function extendMap(
  target: GradedModuleValue,
  source: GradedModuleValue,
  f: MatrixValue,
  { Verify }: { Verify: Value } = { Verify: true },
): GradedMapValue {
  const extension = GradedMapValue.zero(target, source, 0);
  extension.set(0n, f);
  for (const i of extension.indices().filter((index) => index > 0)) {
    const [d, wanted] = [target.differential.at(i), composeMaps(extension.at(i - 1), source.differential.at(i))];
    const lifted = f.with(wanted.map.dividedBy(d.map));
    if (Verify !== false && !subtractMaps(composeMaps(d, lifted), wanted).map.isZero)
      throw new ScriptError("map cannot be extended");
    extension.set(BigInt(i), lifted);
  }
  return extension;
}

/** h with f = d h + h d, as far as there is one. */
function nullHomotopy(f: GradedMapValue): GradedMapValue {
  const h = GradedMapValue.zero(f.target, f.source, f.degree + 1);
  for (const i of h.indices()) {
    const rest = subtractMaps(f.at(i), signed(f.degree, composeMaps(h.at(i - 1), f.source.differential.at(i))));
    h.set(BigInt(i), rest.with(rest.map.dividedBy(f.target.differential.at(i + h.degree).map)));
  }
  return h;
}

function cone(f: GradedMapValue): GradedModuleValue {
  if (f.degree !== 0) throw new ScriptError("expected a map of chain complexes of degree zero");
  const { target, source } = f;
  const indices = sortedIndices([...target.indices(), ...source.indices().map((i) => i + 1)]);
  const differential = (i: number) =>
    blockMap([
      [target.differential.at(i), f.at(i - 1)],
      [zeroMap(source.at(i - 2), target.at(i)), negateMap(source.differential.at(i - 1))],
    ]);
  return GradedModuleValue.build(
    ChainComplexType,
    f.ring,
    indices,
    (i) => sumOfModules([target.at(i), source.at(i - 1)]),
    differential,
  );
}

/** The complex of subquotients of one end, with the differentials that its own induce. */
function subquotients(end: "target" | "source", part: (f: MatrixValue) => ModuleValue): Signature {
  return on([GradedModuleMapType], (f) => {
    const C = f[end];
    const module = (i: number) => part(f.at(end === "source" ? i : i - f.degree));
    return GradedModuleValue.build(C.type, f.ring, C.indices(), module, (i, D) =>
      induce(D.at(i - 1), D.at(i), C.differential.at(i), { Verify: false }),
    );
  });
}

function sumOfComponents(f: GradedMapValue): MatrixValue {
  const { target, source } = f;
  const [rows, columns] = [target.indices(), source.indices()];
  if (rows.length === 0 || columns.length === 0) return zeroMap(sumOfTerms(target), sumOfTerms(source));
  return blockMap(
    rows.map((j) => columns.map((i) => (j === i + f.degree ? f.at(i) : zeroMap(target.at(j), source.at(i))))),
  );
}

const coimageIn = (f: MatrixValue) => f.source.with(f.map.source.modulo(kernelOf(f).module.generatorMatrix()));

export const complexMaps = topic("Chain complexes", [
  extend(
    "map",
    on([GradedModuleType, GradedModuleType, oneOf(T.Function, GradedModuleMapType)], { Degree: null }, mapOfFunction),
  ),
  extend(
    "inducedMap",
    on([GradedModuleType, GradedModuleType], { Verify: true, Degree: null }, (C, D, options) =>
      GradedMapValue.build(C, D, 0, (i) => induceByIdentity(C.at(i), D.at(i), options)),
    ),
  ),
  extend(
    "degree",
    on([GradedModuleMapType], (f) => BigInt(f.degree)),
  ),
  extend(
    "isHomogeneous",
    on([GradedModuleMapType], (f) => f.indices().every((i) => f.at(i).map.isHomogeneous)),
  ),
  extend("+", ...onMaps((f, g) => componentwise(f, g, addMaps))),
  extend(
    "-",
    ...onMaps((f, g) => componentwise(f, g, subtractMaps)),
    on([GradedModuleMapType], (f) => f.with((i) => negateMap(f.at(i)))),
  ),
  extend(
    "*",
    on([GradedModuleMapType, GradedModuleMapType], composeGraded),
    on([AnyElement, GradedModuleMapType], (c, f) => f.with((i) => scaled(c, f.at(i)))),
    on([GradedModuleMapType, AnyElement], (f, c) => f.with((i) => scaled(c, f.at(i)))),
  ),
  extend("^", on([GradedModuleMapType, Int], gradedPower)),
  extend("==", ...onMaps(equalGraded)),
  extend("|", concatenation("source", sideBySide)),
  extend("||", concatenation("target", oneAboveOther)),
  extend("sum", on([GradedModuleMapType], sumOfComponents)),
  extend("kernel", subquotients("source", kernelOf)),
  extend("coimage", subquotients("source", coimageIn)),
  extend("image", subquotients("target", imageOf)),
  extend("cokernel", subquotients("target", cokernelOf)),
  builtin({
    name: "extend",
    help: "The map of complexes that begins with a given map in degree 0.",
    example: "R = QQ[x,y]; extend(res ideal(x, y), res ideal(x^2, y^2), id_(R^1))",
    methods: [on([ChainComplexType, ChainComplexType, MatrixType], { Verify: true }, extendMap)],
  }),
  builtin({
    name: "cone",
    help: "The mapping cone of a map of complexes.",
    example: "R = QQ[x,y]; C = res ideal x; cone(y * id_C)",
    methods: [on([ChainComplexMapType], cone)],
  }),
  builtin({
    name: "nullhomotopy",
    help: "A homotopy from a map of complexes to zero.",
    example: "R = QQ[x,y]; C = res ideal(x, y); nullhomotopy(x * id_C)",
    methods: [on([ChainComplexMapType], nullHomotopy)],
  }),
]);
