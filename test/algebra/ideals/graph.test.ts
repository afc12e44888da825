import { expect, test } from "vitest";
import { Graph } from "../../../src/algebra/ideals/graph.js";
import { Ideal } from "../../../src/algebra/ideals/ideal.js";
import { noetherNormalization } from "../../../src/algebra/ideals/noether-normalization.js";
import { RingMap } from "../../../src/algebra/polynomials/maps.js";
import { ideal, poly, polys, ring } from "../../support/algebra.js";

test("polynomials in two variables are a free module of rank two over the symmetric ones", () => {
  const R = ring("x,y");
  const symmetric = polys(R, "x+y, x*y");
  const graph = new Graph(symmetric, ideal(R, "0"));
  expect([graph.isFinite, graph.isSurjective, graph.relations()]).toEqual([true, false, []]);
  const back = new RingMap(graph.ring, R, [...R.generators(), ...symmetric]);
  const basis = polys(R, "1, x");
  const coefficients = graph.expressInModule(poly(R, "y^3"), basis);
  expect(coefficients.every((c) => graph.isInSource(c))).toBe(true);
  expect(
    `${R.dot(
      coefficients.map((c) => back.apply(c)),
      basis,
    )}`,
  ).toBe("y^3");
  expect(graph.expressInModule(poly(R, "y"), [R.one])).toBeUndefined();
});

test.each([
  [0, "x*y-1, x*z"],
  // Every line over F2 is an asymptote, so no linear change will do.
  [2, "x*y*(x+y)-1, z"],
])("a Noether normalization in characteristic %i is finite and injective", (p, text) => {
  const R = ring("x,y,z", p);
  const I = ideal(R, text);
  const { images, parameters } = noetherNormalization(I);
  const change = new RingMap(R, R, images);
  const moved = new Ideal(
    R,
    I.generators.map((f) => change.apply(f)),
  );
  const graph = new Graph(
    parameters.map((v) => R.variable(v)),
    moved,
  );
  expect([graph.isFinite, graph.relations()]).toEqual([true, []]);
});
