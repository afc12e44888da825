import { frobeniusWhereQuick } from "../../../../algebra/normalization/frobenius.js";
import { type Component, normalize } from "../../../../algebra/normalization/normalization.js";
import type { Fraction, Overring } from "../../../../algebra/normalization/overring.js";
import type { Polynomial } from "../../../../algebra/polynomials/polynomial.js";
import { UnsupportedError } from "../../../../algebra/runtime/errors.js";
import { ScriptError } from "../../../errors.js";
import { session } from "../../context.js";
import { builtin, on, topic } from "../../declarations.js";
import { rowMatrix } from "../../modules/index.js";
import { Int } from "../../parameters.js";
import { AnyRing, IdealValue, type Ring, RingElementType } from "../../rings/index.js";
import { infinity, list, type Value } from "../../values/index.js";
import { closeIdeal } from "./closures.js";
import { closureOf, expectDomain, inFractionField } from "./presented.js";

const algebraFractions = (component: Component) =>
  component.presentation().origins.flatMap((origin) => (typeof origin === "number" ? [] : origin.fraction()));

const moduleFractions = (closure: Overring) =>
  closure
    .fewGenerators()
    .map((u) => closure.fraction(u))
    .reverse();

/** The new fractions, and then the ring's own variables. */
function generatingFractions(
  R: Ring,
  fractionsOf: (component: Component) => readonly Fraction[],
): { field: Ring; elements: Polynomial[] } {
  const variables = R.flat.generators().map((numerator) => ({ numerator, denominator: R.flat.one }));
  return inFractionField(R, [...closureOf(R).normalization.glue(fractionsOf), ...variables]);
}

function asList({ field, elements }: { field: Ring; elements: readonly Polynomial[] }): Value {
  return list(elements.map((f) => field.wrap(f)));
}

function retiredMatrix(name: string, R: Ring, fractionsOf: (component: Component) => readonly Fraction[]): Value {
  if (session().settings.edition !== "2002") session().note(`${name} is now icFractions, which returns a list`);
  const { field, elements } = generatingFractions(R, fractionsOf);
  return rowMatrix(field, elements);
}

export const fractions = topic("Fractions of a normalization", [
  builtin({
    name: "icFractions",
    help: "Fractions that generate the normalization as an algebra: one for each variable of integralClosure.",
    example: "icFractions(QQ[x,y]/(y^2 - x^5))",
    singular: "normal(I)[2]",
    methods: [on([AnyRing], (R) => asList(generatingFractions(R, algebraFractions)))],
  }),
  builtin({
    name: "ICfractions",
    help: "The paper's form of icFractions: the same fractions, as a matrix.",
    example: "ICfractions(QQ[x,y]/(y^2 - x^5))",
    singular: "closureFrac(L)",
    methods: [on([AnyRing], (R) => retiredMatrix("ICfractions", R, algebraFractions))],
  }),
  builtin({
    name: "ICfractionsLong",
    help: "Fractions that generate the normalization as a module, and then the ring's variables, as a matrix.",
    example: "ICfractionsLong(QQ[x,y]/(y^3 - x^4))",
    singular: "normal(I)[2]",
    methods: [on([AnyRing], (R) => retiredMatrix("ICfractionsLong", R, ({ closure }) => moduleFractions(closure)))],
  }),
  builtin({
    name: "icFracP",
    help: "Fractions that generate the normalization of a domain of prime characteristic as a module.",
    example: "icFracP(ZZ/2[x,y]/(y^2 - x^5))",
    singular: "normalP(I)",
    methods: [
      on([AnyRing], { ConductorElement: null, Limit: infinity, Verbosity: 0n }, (R, { Limit }) => {
        if (R.flat.domain.characteristic === 0) throw new ScriptError("icFracP expects a ring of prime characteristic");
        if (Limit !== infinity) throw new UnsupportedError("a Limit for icFracP");
        const [{ closure }] = normalize(expectDomain(R, "icFracP"), {
          strategy: frobeniusWhereQuick(R.flat),
        }).components;
        const one = { numerator: R.flat.one, denominator: R.flat.one };
        return asList(inFractionField(R, [...moduleFractions(closure), one]));
      }),
    ],
  }),
  builtin({
    name: "icPIdeal",
    help: "The integral closure of a principal ideal. The conductor element and the number of steps cannot change it.",
    example: "R = ZZ/3[x,y]/(y^2 - x^3); icPIdeal(x, y, 2)",
    singular: "normalI(ideal(a))",
    methods: [
      on([RingElementType, RingElementType, Int], (a) => closeIdeal(new IdealValue(a.ring, [a.polynomial]), 1)),
    ],
  }),
]);
