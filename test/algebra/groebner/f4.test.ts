import fc from "fast-check";
import { expect, test } from "vitest";
import { GroebnerBasis, groebnerBasis } from "../../../src/algebra/groebner/basis.js";
import { buchberger } from "../../../src/algebra/groebner/buchberger.js";
import { primeFieldBasis, primeFieldNormalForms } from "../../../src/algebra/groebner/f4/prime-field.js";
import { minimalGenerators } from "../../../src/algebra/groebner/minimal.js";
import { poseProblem } from "../../../src/algebra/groebner/problem.js";
import { Reducer } from "../../../src/algebra/groebner/reducer.js";
import { colength } from "../../../src/algebra/ideals/dimension.js";
import { Ideal } from "../../../src/algebra/ideals/ideal.js";
import { homogenize } from "../../../src/algebra/polynomials/calculus.js";
import { lex, range } from "../../../src/algebra/polynomials/order.js";
import { unitVector } from "../../../src/algebra/polynomials/vectors.js";
import { Interrupted } from "../../../src/algebra/runtime/errors.js";
import { withMonitor } from "../../../src/algebra/runtime/monitor.js";
import { arbitraryPolynomial, poly, polys, ring } from "../../support/algebra.js";
import { arbitraryGenerators, cyclic, katsura, names, ORDERS, texts } from "./systems.js";

const PRIMES = [2, 3, 32003, 16777213, 16777259, 2147483647];

function expectAgreement(R, generators, options = {}) {
  const problem = poseProblem(R, generators, options);
  expect(texts(primeFieldBasis(R, problem))).toEqual(texts(buchberger(R, problem)));
}

test.each(PRIMES)("F4 agrees with Buchberger on ideals and modules modulo %i", (p) => {
  for (const order of ORDERS) {
    const R = ring("x,y,z", p, { order });
    fc.assert(
      fc.property(arbitraryGenerators(R), (generators) => {
        expectAgreement(R, generators);
        expectAgreement(R, generators.slice(2), { known: groebnerBasis(R, generators.slice(0, 2)).elements });
      }),
      { numRuns: 15 },
    );
  }
});

test.each(PRIMES)("random combinations of rows lose nothing modulo %i", (p) => {
  const R = ring(names(7), p);
  const exact = withMonitor({ poll() {}, certify: true }, () => groebnerBasis(R, cyclic(R)));
  expect(texts(groebnerBasis(R, cyclic(R)).elements)).toEqual(texts(exact.elements));
  const S = ring(names(6), p);
  expectAgreement(S, katsura(S));
});

test.each([32003, 16777213, 2147483647])("Katsura's system in nine variables has 256 solutions modulo %i", (p) => {
  const R = ring(names(9), p);
  expect(colength(new Ideal(R, katsura(R)))).toBe(256n);
});

test("a degree limit cuts off the basis", () => {
  const R = ring(names(6), 101);
  const forms = katsura(R).map((f) => homogenize(f, 5));
  const low = groebnerBasis(R, forms).elements.filter((g) => g.degree() <= 3);
  expect(texts(groebnerBasis(R, forms, { degreeLimit: 3 }).elements)).toEqual(texts(low));
});

test("exponents and components outgrow their fields, and then the ring's limit", () => {
  const R = ring(names(20), 7, { order: lex(range(20)) });
  expectAgreement(R, polys(R, "x0-x1^20, x1-x19^20, x0^2-x18"));
  expectAgreement(R, polys(R, "x0-x1^40000, x0^2-x19"));
  expectAgreement(
    R,
    polys(R, "x0*x1-x2, x1^2-x19").map((f) => f.multiply(unitVector(R, 300))),
  );
  expect(() => groebnerBasis(R, polys(R, "x0-x1^2000000000, x0^2-x2"))).toThrow(/exponent overflow/);
});

test("normal forms from one matrix are those of division", () => {
  const R = ring("x,y,z", 32003);
  const dividends = fc.array(
    arbitraryPolynomial(R, { exponent: 5 }).filter((f) => !f.isZero),
    { maxLength: 40, size: "max" },
  );
  fc.assert(
    fc.property(arbitraryGenerators(R), dividends, (generators, list) => {
      const { elements } = groebnerBasis(R, generators);
      for (const inputs of [list, list.map((f) => f.multiply(unitVector(R, 2)))]) {
        const expected = texts(inputs.map((f) => new Reducer(R, elements).normalForm(f)));
        expect(texts(primeFieldNormalForms(R, elements, inputs))).toEqual(expected);
        expect(texts(new GroebnerBasis(R, elements).reduceAll(inputs))).toEqual(expected);
      }
    }),
    { numRuns: 15 },
  );
});

test.each([0, 101])("minimal generators drop the combinations in characteristic %i", (p) => {
  const R = ring(names(6), p);
  const forms = katsura(R).map((f) => homogenize(f, 5));
  const { elements } = groebnerBasis(R, forms.slice(0, 5));
  expect(texts(minimalGenerators(R, [...forms.slice(0, 5), ...elements]))).toEqual(texts(forms.slice(0, 5)));
  expect(texts(minimalGenerators(R, polys(R, "x0^2, x1^2, x0*x1"), { modulo: [poly(R, "x0-x1")] }))).toEqual(["x0^2"]);
});

test.each([0, 32003])("an interrupt in characteristic %i leaves the next computation unharmed", (p) => {
  const R = ring(names(7), p);
  const poll = ({ detail }) => {
    if (/^degree 9|primes/.test(detail)) throw new Interrupted("interrupt");
  };
  expect(() => withMonitor({ poll }, () => groebnerBasis(R, cyclic(R)))).toThrow(Interrupted);
  const S = ring(names(5), p);
  expect(groebnerBasis(S, cyclic(S)).elements).toHaveLength(20);
});
