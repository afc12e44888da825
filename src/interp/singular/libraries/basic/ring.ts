import type { Domain } from "../../../../algebra/coefficients/domain.js";
import { TabulatedField } from "../../../../algebra/coefficients/galois-field.js";
import { QQ } from "../../../../algebra/coefficients/rationals.js";
import { factor } from "../../../../algebra/factorization/factor.js";
import { cyclotomicPolynomial } from "../../../../algebra/polynomials/families.js";
import { range } from "../../../../algebra/polynomials/order.js";
import { ScriptError } from "../../../errors.js";
import { PLANE } from "../../builtins/arguments.js";
import { type Builtin, type Library, on } from "../../declaration.js";
import {
  fieldOf,
  fromParameterForm,
  minimalPolynomial,
  parameterNames,
  parameterRing,
} from "../../rings/coefficients.js";
import { isComponentBlock, type OrderBlock, plainBlock } from "../../rings/orderings.js";
import { quotientRing } from "../../rings/quotients.js";
import { RingValue } from "../../rings/ring.js";
import { domainFrom } from "../../rings/ring-lists.js";
import { mapByImages, mapByName } from "../../rings/ring-maps.js";
import { ringSum } from "../../rings/ring-sums.js";
import type { Session } from "../../session.js";
import { convert } from "../../values/conversions.js";
import { IntVec, is, type ListValue, NONE, NumberValue, type Value } from "../../values/values.js";
import { call, declarer } from "./commands.js";
import { letters } from "./general.js";

const declare = declarer(PLANE);
const COMPONENTS: OrderBlock = { name: "C", weights: [] };
const DEFAULT_CHARACTERISTIC = 32003;
const LETTER_COUNT = 26;

/** The relations of a qring go along, by the names of the variables or by their positions. */
function rebuilt(
  R: RingValue,
  domain: Domain,
  names: readonly string[],
  blocks: readonly OrderBlock[],
  byPosition = false,
): RingValue {
  const S = RingValue.create(domain, names, blocks);
  if (!R.isQuotient) return S;
  const map = byPosition ? mapByImages(R.ambient, S, S.ambient.generators()) : mapByName(R.ambient, S);
  return quotientRing(S, R.relations.map(map));
}

/** n names: `x(` gives x(1), x(2), ..., a letter gives those from it on, and any other text lists them. */
function variableNames(pattern: string, n: number, session: Session): readonly string[] {
  const stem = /^(.+)\(\)?$/.exec(pattern)?.[1] ?? (pattern.length === 1 && n > LETTER_COUNT ? pattern : undefined);
  if (stem) return range(n, 1).map((k) => `${stem}(${k})`);
  if (/^[a-z]$/i.test(pattern)) return letters(pattern, n);
  return convert(call(session, "create_ring", 0, pattern, "dp"), "ring", session).ambient.variables;
}

function blocksOf(ordering: string | ListValue, n: number, session: Session): readonly OrderBlock[] {
  if (typeof ordering === "string")
    return convert(call(session, "create_ring", 0, `x(1..${n})`, ordering), "ring", session).blocks;
  return ordering.items.map((item) => {
    const [name = NONE, weights = NONE] = convert(item, "list", session).items;
    const block = { name: convert(name, "string", session), weights: convert(weights, "intvec", session).entries };
    return isComponentBlock(block) ? { ...block, weights: [] } : block;
  });
}

function changeCoefficients(description: Value, given: RingValue | undefined, session: Session): RingValue {
  const R = given ?? session.ring;
  const domain = is(description, "string")
    ? convert(call(session, "create_ring", description, "@x", "dp"), "ring", session).domain
    : domainFrom(description, session);
  return rebuilt(R, domain, R.ambient.variables, R.blocks);
}

/** The options are weights for the new block, a non-zero integer to put it last, and the ring to extend. */
function extendRing(
  n: number,
  pattern: string,
  ordering: string,
  options: readonly Value[],
  session: Session,
): RingValue {
  const R = options.find((option) => is(option, "ring")) ?? session.ring;
  const weights = options.find((option) => is(option, "intvec"));
  if (weights && !/^[wW][ps]$/.test(ordering))
    throw new ScriptError("weights are supported for a single weighted block only");
  const all = blocksOf(weights ? `${ordering}(${weights.entries.slice(0, n)})` : ordering, n, session);
  const components = /\b[cC]\b/.test(ordering) ? all : R.blocks;
  const [added, own] = [all, R.blocks].map((blocks) => blocks.filter((block) => !isComponentBlock(block)));
  const names = variableNames(pattern, n, session);
  const comesLast = options.some((option) => is(option, "int") && option !== 0);
  const blocks = comesLast ? [...own, ...added] : [...added, ...own];
  blocks.splice(
    isComponentBlock(components[0]) ? 0 : blocks.length,
    0,
    components.find(isComponentBlock) ?? COMPONENTS,
  );
  return rebuilt(
    R,
    R.domain,
    comesLast ? [...R.ambient.variables, ...names] : [...names, ...R.ambient.variables],
    blocks,
  );
}

/** Mode 0 orders all by `dp`, 1 the old and the new variables by `dp` each, and 2 keeps the old ordering. */
function addVariables(R: RingValue, names: readonly string[], mode: number): RingValue {
  const old = R.ambient.variables;
  const added = plainBlock("dp", names.length);
  const blocks = [
    [COMPONENTS, plainBlock("dp", old.length + names.length)],
    [COMPONENTS, plainBlock("dp", old.length), added],
    [...R.blocks, added],
  ][mode];
  if (!blocks) throw new ScriptError("the mode must be 0, 1 or 2");
  return rebuilt(R, R.domain, [...old, ...names], blocks);
}

/** 1 for a global ordering, -1 for a local one, and 0 for a mixed one. */
function orderingSign({ ambient }: RingValue): number {
  return ambient.isGlobal ? 1 : ambient.layout.globalVariables.some(Boolean) ? 0 : -1;
}

function rootOfUnity(n: number, { ambient }: Session): NumberValue {
  const { domain } = ambient;
  if (n < 1 || parameterNames(domain).length === 0)
    throw new ScriptError("expected a positive order, in a ring with a parameter");
  const { characteristic } = domain;
  if (characteristic > 0 && n % characteristic === 0) throw new ScriptError("the characteristic divides the order");
  const [{ factor: minimal }] = factor(cyclotomicPolynomial(parameterRing(domain), n)).factors;
  return new NumberValue(ambient, fromParameterForm(domain, minimal));
}

function standardRing(name: string, ordering: string): Builtin {
  return declare(
    name,
    `A ring in n variables under \`${ordering}\`, by default of characteristic 32003.`,
    "4, 0",
    on(["int", "int?"], (n, characteristic, session) =>
      RingValue.create(fieldOf(characteristic ?? DEFAULT_CHARACTERISTIC), variableNames("x", n, session), [
        plainBlock(ordering, n),
      ]),
    ),
  );
}

function property(name: string, description: string, holds: (R: RingValue) => boolean): Builtin {
  return declare(
    name,
    `Whether ${description}.`,
    "r",
    on(["ring?"], (R, session) => holds(R ?? session.ring)),
  );
}

const hasParameters = ({ domain }: RingValue) => parameterNames(domain).length > 0;
const isAlgebraic = ({ domain }: RingValue) => !minimalPolynomial(domain).isZero;
const isGalois = ({ domain }: RingValue) => domain instanceof TabulatedField;

export const ringLibrary: Library = {
  name: "ring",
  procedures: [
    declare(
      "changechar",
      "The ring with other coefficients, given as in `ringlist`.",
      "7",
      on(["def", "ring?"], changeCoefficients),
    ),
    declare(
      "changeord",
      "The ring with another ordering, given as in `ringlist`.",
      'list(list("lp", 1:2))',
      on(["list|string", "ring?"], (ordering, given, session) => {
        const R = given ?? session.ring;
        return rebuilt(R, R.domain, R.ambient.variables, blocksOf(ordering, R.ambient.variableCount, session));
      }),
    ),
    declare(
      "changeordTo",
      "The ring with one block of the named ordering.",
      'r, "lp"',
      on(["ring", "string"], (R, name) =>
        rebuilt(R, R.domain, R.ambient.variables, [COMPONENTS, plainBlock(name, R.ambient.variableCount)]),
      ),
    ),
    declare(
      "changevar",
      "The ring with other names for its variables.",
      '"a,b"',
      on(["string", "ring?"], (pattern, given, session) => {
        const R = given ?? session.ring;
        return rebuilt(R, R.domain, variableNames(pattern, R.ambient.variableCount, session), R.blocks, true);
      }),
    ),
    declare(
      "defring",
      "The ring with these coefficients, n variables and this ordering.",
      '"0", 3, "a", "lp"',
      on(["string", "int", "string", "string"], (field, n, pattern, ordering, session) =>
        call(session, "create_ring", field, `${variableNames(pattern, n, session)}`, ordering),
      ),
    ),
    standardRing("defrings", "ds"),
    standardRing("defringp", "dp"),
    declare(
      "extendring",
      "The ring with n more variables, in a block of their own.",
      '2, "a", "lp"',
      on(["int", "string", "string", "...def"], extendRing),
    ),
    declare(
      "addvarsTo",
      "The ring with more variables: in one `dp` block (0), in two (1), or after its ordering (2).",
      'r, list("t"), 2',
      on(["ring", "list", "int"], (R, { items }, mode, session) =>
        addVariables(
          R,
          items.map((item) => convert(item, "string", session)),
          mode,
        ),
      ),
    ),
    declare(
      "addNvarsTo",
      "As `addvarsTo`, with n indexed variables.",
      'r, 2, "t", 0',
      on(["ring", "int", "string", "int"], (R, n, stem, mode) =>
        addVariables(
          R,
          range(n, 1).map((k) => `${stem}(${k})`),
          mode,
        ),
      ),
    ),
    declare(
      "ringtensor",
      "The tensor product of rings.",
      'r, changevar("a,b")',
      on(["ring", "...ring"], (R, others) => others.reduce(ringSum, R)),
    ),
    declare(
      "ringweights",
      "The weights of the variables.",
      "r",
      on(["ring"], ({ weights }) => new IntVec([...weights])),
    ),
    declare(
      "ord_test",
      "1 for a global ordering, -1 for a local one, and 0 for a mixed one.",
      "r",
      on(["ring"], orderingSign),
    ),
    declare(
      "optionIsSet",
      "Whether an option is set.",
      '"redSB"',
      on(["string"], (name, { options }) => options.has(name)),
    ),
    {
      name: "rootofUnity",
      help: "The minimal polynomial of a primitive n-th root of unity, in the first parameter.",
      example: "ring r = (0,a), x, dp; rootofUnity(12);",
      overloads: [on(["int"], rootOfUnity)],
    },
    declare(
      "isSubModule",
      "Whether the first ideal or module lies in the second.",
      "ideal(xy), ideal(x)",

      on(
        ["ideal|module", "ideal|module"],
        (M, N, session) => call(session, "size", call(session, "reduce", M, call(session, "std", N))) === 0,
      ),
    ),
    property("isQuotientRing", "the ring is a qring", (R) => R.isQuotient),
    property("hasFieldCoefficient", "the coefficients form a field", (R) => R.domain.isField),
    property(
      "hasAlgExtensionCoefficient",
      "the coefficients have a minimal polynomial",
      (R) => isAlgebraic(R) && !isGalois(R),
    ),
    property(
      "hasTransExtensionCoefficient",
      "the coefficients have free parameters",
      (R) => hasParameters(R) && !isAlgebraic(R),
    ),
    property("hasGFCoefficient", "the coefficients were declared as a Galois field", isGalois),
    property(
      "hasZp_aCoefficient",
      "the coefficients extend a finite prime field by a minimal polynomial",
      (R) => isAlgebraic(R) && !isGalois(R) && R.domain.characteristic > 0,
    ),
    property(
      "hasZpCoefficient",
      "the coefficients form a finite prime field",
      (R) => R.domain.isField && R.domain.characteristic > 0 && !hasParameters(R),
    ),
    property("hasQQCoefficient", "the coefficients are the rational numbers", (R) => R.domain === QQ),
    property("hasNumericCoeffs", "the coefficients are floating-point numbers, which here they never are", () => false),
    property("hasCommutativeVars", "the variables commute, which here they always do", () => true),
    property("hasGlobalOrdering", "the ordering is global", (R) => R.ambient.isGlobal),
    property("hasMixedOrdering", "the ordering is neither global nor local", (R) => orderingSign(R) === 0),
  ],
};
