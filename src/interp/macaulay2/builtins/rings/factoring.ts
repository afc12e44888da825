import { ZZ } from "../../../../algebra/coefficients/integers.js";
import { factor, isIrreducible } from "../../../../algebra/factorization/factor.js";
import { gcd } from "../../../../algebra/factorization/gcd.js";
import { pseudoRemainder, resultant } from "../../../../algebra/factorization/resultant.js";
import { TrackedBasis } from "../../../../algebra/groebner/syzygies.js";
import { derivative } from "../../../../algebra/polynomials/calculus.js";
import { divideExactly } from "../../../../algebra/polynomials/division.js";
import type { Polynomial } from "../../../../algebra/polynomials/polynomial.js";
import { UnsupportedError } from "../../../../algebra/runtime/errors.js";
import { ScriptError } from "../../../errors.js";
import { builtin, extend, on, topic } from "../../declarations.js";
import { call } from "../../dispatch.js";
import { formula } from "../../printing/expressions.js";
import {
  AnyElement,
  compareElements,
  type Element,
  FractionField,
  type Ring,
  RingElementType,
} from "../../rings/index.js";
import { list, type Value } from "../../values/index.js";
import { principal } from "./ideals.js";
import { onPair, withVariable } from "./operands.js";

function expectFactorial(ring: Ring, what: string): void {
  if (!ring.algebra.isFree) throw new UnsupportedError(`${what} in a quotient ring`);
}

/** The irreducible factors in ascending order, and then the unit unless it is 1. */
function factorization(ring: Ring, f: Polynomial): Value {
  if (ring instanceof FractionField) {
    const { numerator, denominator } = ring.parts(f.leadCoefficient);
    return formula.divide(factorization(ring.base, numerator), factorization(ring.base, denominator));
  }
  expectFactorial(ring, "factorization");
  const clearing = ring.clearingMonomial(f);
  const { unit, factors } = factor(f.multiply(clearing));
  const sorted = factors.toSorted((a, b) => compareElements(ring, a.factor, b.factor));
  const powers = sorted.map(({ factor, multiplicity }) => formula.power(ring.wrap(factor), BigInt(multiplicity)));
  const rest = clearing.power(-1).scale(unit);
  return formula.product(rest.isOne ? powers : [...powers, formula.power(ring.wrap(rest), 1n)]);
}

function commonDivisor(ring: Ring, f: Polynomial, g: Polynomial): Polynomial {
  expectFactorial(ring, "a greatest common divisor");
  return gcd(f.multiply(ring.clearingMonomial(f)), g.multiply(ring.clearingMonomial(g)));
}

function commonMultiple(ring: Ring, f: Polynomial, g: Polynomial): Value {
  if (f.isZero || g.isZero) return ring.wrap(ring.flat.zero);
  const divisor = commonDivisor(ring, f, g);
  return ring.wrap(f.multiply(ring.tryDivide(g, divisor) ?? divideExactly(g, divisor)));
}

function bezout(ring: Ring, f: Polynomial, g: Polynomial): Value {
  if (ring.flat.variableCount > 1 || !ring.flat.domain.isField) {
    throw new ScriptError("expected a polynomial ring in at most one variable over a field");
  }
  const divisor = commonDivisor(ring, f, g).monic();
  const { quotients } = new TrackedBasis(ring.flat, [f, g]).divide(divisor);
  return list([divisor, ...quotients].map((h) => ring.wrap(h)));
}

function isPrimeElement(element: Element): Value {
  const { ring, polynomial: f } = element;
  if (f.isZero || !ring.algebra.isFree) return call("isPrime", principal(element));
  if (f.isConstant && ring.flat.domain === ZZ) return call("isPrime", f.leadCoefficient as bigint);
  return isIrreducible(f.multiply(ring.clearingMonomial(f)));
}

export const factoring = topic("Factors and resultants", [
  builtin({
    name: "factor",
    help: "A polynomial as a product of powers of irreducible ones.",
    example: "R = QQ[x, y]; factor(2*x^4 - 2*y^4)",
    singular: "factorize(f)",
    methods: [on([RingElementType], ({ ring, polynomial }) => factorization(ring, polynomial))],
  }),
  extend("isPrime", on([RingElementType], isPrimeElement)),
  builtin({
    name: "gcd",
    help: "The greatest common divisor of polynomials.",
    example: "R = QQ[x, y]; gcd(x^2 - y^2, x^3 - y^3)",
    singular: "gcd(f, g)",
    methods: onPair("gcd", (ring, f, g) => ring.wrap(commonDivisor(ring, f, g))),
  }),
  extend("lcm", ...onPair("lcm", commonMultiple)),
  extend("gcdCoefficients", ...onPair("gcdCoefficients", bezout)),
  builtin({
    name: "resultant",
    help: "The resultant of two polynomials in a variable.",
    example: "R = QQ[x, a, b]; resultant(x^2 - a, x - b, x)",
    singular: "resultant(f, g, x)",
    methods: [
      on([AnyElement, AnyElement, RingElementType], (f, g, x) => {
        const { ring, polynomials, variable } = withVariable([f, g], x);
        return ring.element(resultant(polynomials[0], polynomials[1], variable));
      }),
    ],
  }),
  builtin({
    name: "discriminant",
    help: "The resultant of a polynomial and its derivative in a variable.",
    example: "R = QQ[x, b, c]; discriminant(x^2 + b*x + c, x)",
    singular: "resultant(f, diff(f, x), x)",
    methods: [
      on([RingElementType, RingElementType], (f, x) => {
        const { ring, polynomials, variable } = withVariable([f], x);
        return ring.element(resultant(polynomials[0], derivative(polynomials[0], variable), variable));
      }),
    ],
  }),
  builtin({
    name: "pseudoRemainder",
    help: "The remainder in the divisor's first variable, after scaling by a power of its lead coefficient.",
    example: "R = QQ[x, y]; pseudoRemainder(x^2, x*y - 1)",
    methods: onPair("pseudoRemainder", (ring, f, g) => {
      if (g.isZero) throw new ScriptError("division by zero");
      return ring.element(g.isConstant ? ring.flat.zero : pseudoRemainder(f, g, g.support()[0]));
    }),
  }),
]);
