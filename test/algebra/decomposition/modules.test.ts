import { expect, test } from "vitest";
import {
  associatedPrimesOfModule,
  canonicalMap,
  primaryDecompositionOfModule,
} from "../../../src/algebra/decomposition/modules.js";
import { AffineRing } from "../../../src/algebra/ideals/affine-ring.js";
import { GradedMatrix } from "../../../src/algebra/modules/graded-matrix.js";
import { annihilator } from "../../../src/algebra/modules/invariants.js";
import { Matrix } from "../../../src/algebra/modules/matrix.js";
import { Module } from "../../../src/algebra/modules/module.js";
import { intersectSpans, spans } from "../../../src/algebra/modules/spans.js";
import { canonical, ideal, polys, ring } from "../../support/algebra.js";

const R = ring("x,y,z");

function cokernel(rows, A = AffineRing.free(R)) {
  return Module.cokernel(
    GradedMatrix.of(
      A,
      Matrix.fromRows(
        R,
        rows.map((row) => polys(R, row)),
      ),
    ),
  );
}

test.each([
  ["a direct sum", cokernel(["x^2, x*y, 0", "0, 0, z-1"]), ["x", "z-1", "x,y"]],
  ["a module with a free part", cokernel(["x^2", "x*y"]), ["0", "x"]],
  [
    "a module over a quotient",
    cokernel(["z, 0", "y, x"], new AffineRing(ideal(R, "x*y, y^2"))),
    ["x,y", "y,z", "x,y,z"],
  ],
])("the components of %s meet in zero", (_, M, primes) => {
  const components = primaryDecompositionOfModule(M);
  expect(components.map(({ prime }) => canonical(prime)).sort()).toEqual(
    primes.map((P) => canonical(ideal(R, P))).sort(),
  );
  expect(spans(M.relations, intersectSpans(...components.map(({ primary }) => primary.span())))).toBe(true);
  for (const { primary, prime } of components) {
    expect(associatedPrimesOfModule(M.modulo(primary.generatorMatrix())).map(canonical)).toEqual([canonical(prime)]);
  }
});

test("two planes that meet in a point fail Serre's condition there alone", () => {
  const S = ring("a,b,c,d");
  const M = Module.cokernel(GradedMatrix.of(AffineRing.free(S), Matrix.fromRows(S, [polys(S, "a*c, a*d, b*c, b*d")])));
  const { kernel, cokernel: defect } = canonicalMap(M);
  expect(kernel.isZero).toBe(true);
  expect(canonical(defect.ring.ideal(annihilator(defect)))).toBe(canonical(ideal(S, "a,b,c,d")));
});
