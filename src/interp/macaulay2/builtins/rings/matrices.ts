// Ring maps, substitution and monomial ideals, where a matrix or a module takes part.
import { Matrix } from "../../../../algebra/modules/matrix.js";
import { ModuleMap } from "../../../../algebra/modules/module-map.js";
import { ScriptError } from "../../../errors.js";
import { builtin, extend, on, topic } from "../../declarations.js";
import { call } from "../../dispatch.js";
import {
  AnyLinear,
  cokernelOf,
  freeModule,
  type Linear,
  MatrixType,
  type MatrixValue,
  ModuleType,
  mapEntries,
  mapValue,
  promoteLinear,
  rowMatrix,
} from "../../modules/index.js";
import { oneOf } from "../../parameters.js";
import { E } from "../../printing/expressions.js";
import {
  AnyRing,
  IdealType,
  presentationIdeal,
  type Ring,
  RingElementType,
  RingMapType,
  type RingMapValue,
  relationsOver,
} from "../../rings/index.js";
import { T, type Value } from "../../values/index.js";
import { borel, monomialIdealOf } from "./monomial-ideals.js";
import { MAP_OPTIONS, mapWithImages } from "./ring-maps.js";
import { Replacement, substitute, substituteInside } from "./substitution.js";

export function imageOfLinear(f: RingMapValue, value: Linear): Linear {
  return mapEntries(
    promoteLinear(value, f.source),
    f.target,
    (g) => f.apply(g),
    (degree) => f.mapDegree(degree),
  );
}

/** One row holds the images. A matrix with a row for each of the target's variables is a linear substitution. */
function mapFromMatrix(target: Ring, source: Ring, matrix: MatrixValue, degreeMap: Value): RingMapValue {
  const { rowCount, columns } = promoteLinear(matrix, target).entries;
  const isLinear = rowCount !== 1 && rowCount === target.generatorCount;
  if (rowCount !== 1 && !isLinear)
    throw new ScriptError("expected a matrix with one row, or with one for each variable");
  const variables = target.generators();
  const images = columns.map((column) => (isLinear ? target.flat.dot(variables, column) : column[0]));
  return mapWithImages(target, source, images, degreeMap);
}

function imageMatrix({ target, images }: RingMapValue): MatrixValue {
  const [row, columns] = [1, images.length].map((rank) => freeModule(target, rank).module);
  return mapValue(target, new ModuleMap(row, columns, Matrix.fromRows(target.flat, [images])));
}

function presentation(ring: Ring): MatrixValue {
  const { ring: cover, generators } = presentationIdeal(ring);
  return rowMatrix(cover, generators);
}

const tensorModule = (f: RingMapValue, M: Value) =>
  cokernelOf(MatrixType.receive(imageOfLinear(f, MatrixType.receive(call("presentation", M)))));

export const matrices = topic("Ring maps", [
  extend(
    "map",
    on([AnyRing, AnyRing, MatrixType], MAP_OPTIONS, (target, source, matrix, { DegreeMap }) =>
      mapFromMatrix(target, source, matrix, DegreeMap),
    ),
    on([AnyRing, MatrixType], MAP_OPTIONS, (source, matrix, { DegreeMap }) =>
      mapFromMatrix(matrix.ring, source, matrix, DegreeMap),
    ),
  ),
  extend("matrix", on([RingMapType], imageMatrix)),
  extend("SPACE", on([RingMapType, AnyLinear], imageOfLinear)),
  ...["**", "tensor"].map((name) =>
    extend(name, on([RingMapType, MatrixType], imageOfLinear), on([RingMapType, ModuleType], tensorModule)),
  ),
  extend(
    "substitute",
    on([AnyLinear, oneOf(Replacement, MatrixType)], substitute),
    on([oneOf(RingElementType, IdealType), MatrixType], substitute),
    on([oneOf(T.ZZ, T.QQ), MatrixType], (number, { ring }) => substitute(number, ring.value)),
    on([E.Expression, MatrixType], substituteInside),
  ),
  builtin({
    name: "presentation",
    help: "The row of relations that defines a quotient ring, over its polynomial ring or over a given ring.",
    example: "A = QQ[x, y]/(x^2, y^3); presentation A",
    singular: "ideal(basering)",
    methods: [
      on([AnyRing], presentation),
      on([AnyRing, AnyRing], (cover, ring) => rowMatrix(cover, relationsOver(cover, ring))),
    ],
  }),
  extend("monomialIdeal", on([oneOf(MatrixType, ModuleType)], monomialIdealOf)),
  extend(
    "borel",
    on([MatrixType], (f) => rowMatrix(f.ring, borel(monomialIdealOf(f)).generators)),
  ),
  ...["support", "indices"].map((name) =>
    extend(
      name,
      on([MatrixType], (f) => call(name, call("ideal", f))),
    ),
  ),
]);
