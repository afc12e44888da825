import fc from "fast-check";
import { expect, test } from "vitest";
import { groebnerBasis } from "../../../src/algebra/groebner/basis.js";
import { basisByHomogenizing } from "../../../src/algebra/groebner/homogenization.js";
import { mora } from "../../../src/algebra/groebner/local/mora.js";
import { truncationSearch } from "../../../src/algebra/groebner/local/truncation.js";
import { minimalGenerators } from "../../../src/algebra/groebner/minimal.js";
import { poseProblem } from "../../../src/algebra/groebner/problem.js";
import { solve } from "../../../src/algebra/groebner/strategy.js";
import { TrackedBasis } from "../../../src/algebra/groebner/syzygies.js";
import { colength, dimension } from "../../../src/algebra/ideals/dimension.js";
import { Ideal } from "../../../src/algebra/ideals/ideal.js";
import { intersect, quotient, saturate } from "../../../src/algebra/ideals/quotients.js";
import { derivative } from "../../../src/algebra/polynomials/calculus.js";
import { grevlex, lex } from "../../../src/algebra/polynomials/order.js";
import { entriesOf } from "../../../src/algebra/polynomials/vectors.js";
import { arbitraryPolynomial, canonical, ideal, poly, polys, ring } from "../../support/algebra.js";
import { arbitraryGenerators, texts } from "./systems.js";

const ds = grevlex([0, 1, 2], [-1, -1, -1]);
const LOCAL = [ds, grevlex([0, 1, 2], [-2, -1, -3]), lex([0, 1, 2], -1)];
const mixed = [...lex([0]), ...grevlex([1, 2], [-1, -1])];
const leads = (basis) => texts(basis.map((g) => g.monomial(0)));
const jacobian = (f) =>
  new Ideal(
    f.ring,
    f.ring.variables.map((_, v) => derivative(f, v)),
  );

test.each([0, 7])("Mora's and Lazard's methods find the same leads in characteristic %i", (p) => {
  for (const order of [...LOCAL, mixed]) {
    const R = ring("x,y,z", p, { order });
    fc.assert(
      fc.property(arbitraryGenerators(R), (generators) => {
        const problem = poseProblem(R, generators);
        expect(leads(mora(R, problem))).toEqual(leads(basisByHomogenizing(R, problem, solve)));
      }),
      { numRuns: 20 },
    );
  }
});

test.each([0, 32003])("with finite colength, corners and truncation change no lead in characteristic %i", (p) => {
  for (const order of LOCAL) {
    const R = ring("x,y,z", p, { order });
    const inMaximal = arbitraryPolynomial(R).map((f) => f.filterTerms((t) => f.termDegree(t) > 1));
    fc.assert(
      fc.property(inMaximal, inMaximal, (f, g) => {
        const problem = poseProblem(R, [f, g, ...polys(R, "x^4+y^3*z^2, y^5+x^3*z^3, z^4+x^5*y")]);
        const expected = leads(basisByHomogenizing(R, problem, solve));
        expect(leads(mora(R, problem))).toEqual(expected);
        if (order[0].kind === "weight") expect(leads(truncationSearch(R, problem)()())).toEqual(expected);
      }),
      { numRuns: 10 },
    );
  }
});

test("T(p,q,r) has Milnor number p+q+r-1 and Tjurina number one less, in any coordinates", () => {
  const R = ring("x,y,z", 0, { order: ds });
  const [x, y, z] = polys(R, "x+y^2+3*z, y-2*z^2+x*z, z+5*x*y");
  const f = R.sum([x.power(4), y.power(5), z.power(7), R.product([x, y, z])]);
  expect(colength(jacobian(f))).toBe(15n);
  expect(colength(jacobian(f).plus(f))).toBe(14n);
});

test("ideals of a local ring see only the origin", () => {
  const R = ring("x,y,z", 0, { order: ds });
  expect(dimension(ideal(R, "x*(z-1), y*(z-1)"))).toBe(1);
  expect(ideal(R, "1+x, y").isUnit).toBe(true);
  expect(ideal(R, "x-x^2*y").contains(poly(R, "x"))).toBe(true);
  expect(canonical(intersect(ideal(R, "x-x^2"), ideal(R, "y+y*z")))).toBe("x*y");
  expect(canonical(quotient(ideal(R, "x^2*(1+y), x*y"), poly(R, "x-x*z")))).toBe("y, x");
  expect(canonical(saturate(ideal(R, "x^3*y*(1+z)"), poly(R, "x")))).toBe("y");
  expect(String(ideal(R, "x^3+y^5, y^2, z").basis().highestCorner())).toBe("x^2*y");
  expect(minimalGenerators(R, polys(R, "x+x^2, x+x*y, y^2, y^3+x"))).toHaveLength(2);
});

test("division holds up to a unit, and syzygies are relations", () => {
  for (const order of [ds, mixed]) {
    const R = ring("x,y,z", 101, { order });
    const any = arbitraryPolynomial(R, { terms: 2 });
    fc.assert(
      fc.property(fc.tuple(any, any), any, (generators, f) => {
        const tracked = new TrackedBasis(R, generators);
        const { quotients, remainder, unit } = tracked.divide(f);
        expect(String(R.dot(quotients, generators).add(remainder))).toBe(String(f.multiply(unit)));
        expect(unit.term(0).isOne).toBe(true);
        expect(remainder.isZero).toBe(groebnerBasis(R, generators).contains(f));
        for (const s of tracked.syzygies()) expect(R.dot(entriesOf(s, 2), generators).isZero).toBe(true);
      }),
      { numRuns: 30 },
    );
  }
});

test("a member of high degree is divided without Mora's long detour", () => {
  const R = ring("x,y,z", 0, { order: ds });
  const generators = polys(R, "(1+z)*(x^3*y^2+2*y^4*z+x^2*z^7-y^9), (1-x*y)*(x*y^3*z+3*z^6*x+x^8+5*y^7*z^2)");
  const f = R.dot(
    polys(R, "x^2+y^5-z, y+7*z^4*x"),
    polys(R, "x^3*y^2+2*y^4*z+x^2*z^7-y^9, x*y^3*z+3*z^6*x+x^8+5*y^7*z^2"),
  );
  const { quotients, remainder, unit } = new TrackedBasis(R, generators).divide(f);
  expect([String(R.dot(quotients, generators)), String(remainder)]).toEqual([String(f.multiply(unit)), "0"]);
  expect(groebnerBasis(R, generators).contains(f)).toBe(true);
});
