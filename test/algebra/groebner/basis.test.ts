import fc from "fast-check";
import { expect, test } from "vitest";
import { groebnerBasis } from "../../../src/algebra/groebner/basis.js";
import { buchberger } from "../../../src/algebra/groebner/buchberger.js";
import { fglm, minimalPolynomial } from "../../../src/algebra/groebner/fglm.js";
import { interreduce } from "../../../src/algebra/groebner/interreduction.js";
import { poseProblem, timesUnitVectors } from "../../../src/algebra/groebner/problem.js";
import { hasFiniteColength } from "../../../src/algebra/groebner/staircase.js";
import { syzygies, TrackedBasis } from "../../../src/algebra/groebner/syzygies.js";
import { homogenizingWeights } from "../../../src/algebra/groebner/weights.js";
import { colength } from "../../../src/algebra/ideals/dimension.js";
import { eliminate } from "../../../src/algebra/ideals/elimination.js";
import { Ideal } from "../../../src/algebra/ideals/ideal.js";
import { intersect, quotient, saturate, saturateStepwise } from "../../../src/algebra/ideals/quotients.js";
import { homogenize } from "../../../src/algebra/polynomials/calculus.js";
import { fromDense } from "../../../src/algebra/polynomials/dense.js";
import { transfer } from "../../../src/algebra/polynomials/maps.js";
import { byComponent, lex, range } from "../../../src/algebra/polynomials/order.js";
import { entriesOf, mapComponents, unitVector, vectorOf } from "../../../src/algebra/polynomials/vectors.js";
import { arbitraryPolynomial, canonical, ideal, poly, polys, ring } from "../../support/algebra.js";
import { katsura, names, texts } from "./systems.js";

test("the cyclic 5-roots have a basis of 20 elements", () => {
  const text =
    "a+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b, a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-1";
  for (const p of [0, 32003]) expect(ideal(ring("a,b,c,d,e", p), text).basis().elements).toHaveLength(20);
});

test("elimination, intersection, quotient and saturation", () => {
  const R = ring("t,x,y");
  expect(canonical(eliminate(ideal(R, "x-t^2, y-t^3"), [0]))).toBe("x^3-y^2");
  expect(canonical(intersect(ideal(R, "x"), ideal(R, "x^2, y")))).toBe("x*y, x^2");
  expect(canonical(quotient(ideal(R, "x^2, x*y"), ideal(R, "x, y")))).toBe("x");
  expect(canonical(saturate(ideal(R, "x^5*t^3, x*y*t, y*t^4"), poly(R, "t")))).toBe("y, x^5");
});

test.each([0, 7])("cofactors and syzygies are right in characteristic %i", (p) => {
  const R = ring("x,y,z", p);
  const any = arbitraryPolynomial(R, { terms: 2 });
  fc.assert(
    fc.property(fc.tuple(any, any, any), any, (generators, f) => {
      const tracked = new TrackedBasis(R, generators);
      const { quotients, remainder } = tracked.divide(f);
      expect(String(R.dot(quotients, generators).add(remainder))).toBe(String(f));
      expect(String(remainder)).toBe(String(new Ideal(R, generators.toReversed()).reduce(f)));
      for (const s of tracked.syzygies()) expect(R.dot(entriesOf(s, 3), generators).isZero).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test.each([0, 7])("the syzygies generate all that a full basis of the records has in characteristic %i", (p) => {
  const R = ring("x,y,z", p, { order: byComponent(-1) });
  const any = arbitraryPolynomial(R, { terms: 2 });
  fc.assert(
    fc.property(fc.tuple(any, any, any), (generators) => {
      const recorded = generators.map((f, i) => vectorOf(R, [f]).add(unitVector(R, i + 2)));
      const all = groebnerBasis(R, recorded).elements.filter((g) => g.component(0) > 1);
      const found = syzygies(R, generators).map((s) => mapComponents(s, (c) => c + 1));
      expect(texts(groebnerBasis(R, found).elements)).toEqual(texts(all));
    }),
    { numRuns: 30 },
  );
});

test.each([0, 5])("saturation is the limit of quotients in characteristic %i", (p) => {
  const R = ring("x,y,z", p);
  const any = arbitraryPolynomial(R, { terms: 2 });
  const form = any.map((f) => homogenize(f, 2));
  const ideals = (f) => fc.array(f, { minLength: 1, maxLength: 3 }).map((list) => new Ideal(R, list));
  fc.assert(
    fc.property(fc.oneof(ideals(any), ideals(form)), ideals(any), (I, J) => {
      expect(canonical(saturate(I, J))).toBe(canonical(new Ideal(R, saturateStepwise(I, J).ideal.generators)));
      expect(I.includes(quotient(I, J).times(J))).toBe(true);
      expect(quotient(intersect(I, J), J).equals(quotient(I, J))).toBe(true);
    }),
    { numRuns: 60 },
  );
});

test.each([0, 2, 2147483647])("FGLM gives the lexicographic basis in characteristic %i", (p) => {
  const R = ring(names(4), p);
  const L = R.with({ order: lex([0, 1, 2, 3]) });
  for (const generators of [katsura(R), polys(R, "x0^2-x1, x1^2, x2^3-x0*x3, x3^2-x1*x2")]) {
    const { elements } = groebnerBasis(R, generators);
    if (!hasFiniteColength(R, elements)) continue;
    const expected = buchberger(
      L,
      poseProblem(
        L,
        generators.map((f) => transfer(f, L)),
      ),
    );
    expect(texts(fglm(R, elements, L))).toEqual(texts(expected));
  }
  expect(() => fglm(R, polys(R, "x0"), L)).toThrow(/zero-dimensional/);
});

test("interreduction treats no pairs", () => {
  const R = ring("x,y");
  expect(texts(interreduce(R, polys(R, "2*x^2+2*y, x^2+x*y, x^3+x*y")))).toEqual(["x*y-y", "x^2+y"]);
});

test("weights that make polynomials homogeneous are found", () => {
  const R = ring("x,y,z");
  expect(homogenizingWeights(R, polys(R, "x^3-y^2, z-x*y"))).toEqual([2, 3, 5]);
  expect(homogenizingWeights(R, polys(R, "x^3-y^2, x^2-y^3"))).toBeUndefined();
});

test.each([0, 101])("a minimal polynomial is the eliminant in characteristic %i", (p) => {
  const R = ring(names(5), p);
  const { elements } = groebnerBasis(R, katsura(R));
  const [eliminant] = eliminate(new Ideal(R, elements), [0, 1, 2, 3]).generators;
  expect(String(fromDense(R, 4, minimalPolynomial(R, elements, R.variable(4))))).toBe(String(eliminant));
  const S = ring("x,y", p);
  const roots = polys(S, "y^2-3, x^2-2");
  expect(String(fromDense(S, 0, minimalPolynomial(S, roots, poly(S, "x+y"))))).toBe("x^4-10*x^2+1");
});

test.each([0, 7])("relations act as their multiples in every component do in characteristic %i", (p) => {
  for (const order of [[], lex([0, 1, 2]), [{ kind: "weight", weights: [1, 1, 1], shifts: [2, 0, 1] }]]) {
    const R = ring("x,y,z", p, { order });
    const any = arbitraryPolynomial(R, { terms: 2 });
    const vector = fc.tuple(any, any).map((entries) => vectorOf(R, entries));
    const vectors = fc.array(vector, { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(vectors, fc.tuple(any, any), vector, (generators, equations, v) => {
        const relations = groebnerBasis(R, equations).elements;
        const tracked = new TrackedBasis(R, generators, { relations, rank: 2 });
        const plain = new TrackedBasis(R, generators, { modulo: timesUnitVectors(relations, [1, 2]), rank: 2 });
        const span = (basis) => texts(groebnerBasis(R, basis.syzygies()).elements);
        expect(span(tracked)).toEqual(span(plain));
        expect(String(tracked.divide(v).remainder)).toBe(String(plain.divide(v).remainder));
      }),
      { numRuns: 15 },
    );
  }
});

test.each([0, 32003])("a large zero-dimensional system is solved for its last variable in characteristic %i", (p) => {
  const n = p === 0 ? 6 : 8;
  const L = ring(names(n), p, { order: lex(range(n)) });
  const basis = groebnerBasis(L, katsura(L));
  expect(basis.elements.map((g) => g.termDegree(0))).toEqual([2 ** (n - 1), ...range(n - 1).map(() => 1)]);
  expect(basis.contains(katsura(L)[1])).toBe(true);
});

test("the dimension over QQ needs no coefficients", () => {
  const R = ring(names(9));
  const I = new Ideal(R, katsura(R));
  expect([colength(I), I.hasBasis]).toEqual([256n, false]);
});
