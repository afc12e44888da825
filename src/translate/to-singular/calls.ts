// `f x`: a call of a function or a map, or a ring after its coefficients.
import type { Adjacent, Expression } from "../../parser/ast/macaulay2.js";
import { atom, type Code, NOTHING, refuse } from "../code.js";
import { CONSTRUCTORS } from "./constructors.js";
import type { Context } from "./context.js";
import { applyRule, RULES } from "./dispatch.js";
import { type Form, HIGHER_ORDER } from "./higher-order.js";
import { applyMap } from "./maps.js";
import { operate } from "./operators.js";
import { galoisField, polynomialRing } from "./rings.js";
import { argumentsOf, nameOf, operandsOf } from "./syntax.js";
import { sequenceCode } from "./values.js";

const FORMS = new Map<string, Form>(Object.entries({ ...CONSTRUCTORS, ...HIGHER_ORDER }));
const OPERATOR_NAMES = new Map([
  ["plus", "+"],
  ["times", "*"],
]);

/** They choose a method or a name, and cannot change the mathematics. */
const HARMLESS_OPTIONS = ["Strategy", "Verbosity", "Variable", "VariableBaseName", "Algorithm"];

/** The least and the greatest number of arguments, for the forms that do not take exactly one. */
const ARITIES: readonly (readonly [string, number, number])[] = [
  ["ideal monomialIdeal intersect join print", 1, Infinity],
  ["sub substitute", 2, Infinity],
  ["matrix sum product", 1, 2],
  ["append prepend delete lift promote eliminate selectInSubring preimage monomialCurveIdeal", 2, 2],
  ["scan select position positions all any number", 2, 2],
  ["apply fold map submatrix", 2, 3],
  ["table", 3, 3],
];

function formFor(name: string, count: number): Form | undefined {
  const [, least, most] = ARITIES.find(([names]) => names.split(" ").includes(name)) ?? [name, 1, 1];
  return least <= count && count <= most ? FORMS.get(name) : undefined;
}

const TAKE_A_SEQUENCE = ["first", "last", "toList", "length", "reverse"];

function callBuiltin(context: Context, name: string, args: readonly Code[], wish?: string): Code {
  const operator = OPERATOR_NAMES.get(name);
  if (operator && args.length > 0) return args.reduce((left, right) => operate(context, operator, left, right));
  if (args.length > 1 && TAKE_A_SEQUENCE.includes(name)) return callBuiltin(context, name, [sequenceCode(args)]);
  const hasOption = args.some(({ type }) => type.kind === "option" && type.key !== "variable");
  return (!hasOption && formFor(name, args.length)?.(context, args, wish)) || applyRule(context, name, args);
}

export function builtinFunction(context: Context, name: string): Code | undefined {
  if (!FORMS.has(name) && !RULES.has(name) && !OPERATOR_NAMES.has(name)) return undefined;
  return atom("", { kind: "function" }, { call: (args) => callBuiltin(context, name, args) });
}

/** The name that an option such as `Variable => a` gives. */
function optionIn(nodes: readonly Expression[], key: string): Expression | undefined {
  return nodes.map((node) => operandsOf(node, "=>")).find((pair) => pair && nameOf(pair[0]) === key)?.[1];
}

function translateArguments(context: Context, nodes: readonly Expression[]): Code[] {
  const kept = nodes.filter((node) => !HARMLESS_OPTIONS.some((key) => optionIn([node], key)));
  const args = kept.map((node) => (node.kind === "empty" ? NOTHING : context.expression(node)));
  return args.length === 1 && args[0].type.kind === "sequence" ? [...(args[0].items ?? [])] : args;
}

/** `rank C_i` for a resolution, whose free modules have no counterpart by themselves. */
function rankInResolution(context: Context, name: string, nodes: readonly Expression[]): Code | undefined {
  const operands = /^(rank|numgens)$/.test(name) && nodes.length === 1 ? operandsOf(nodes[0], "_") : undefined;
  const complex = operands && nameOf(operands[0]);
  if (!complex || context.scope.find(complex)?.code?.type.kind !== "resolution") return undefined;
  return applyRule(context, "rank", translateArguments(context, operands));
}

export function adjacent(context: Context, { left, right }: Adjacent, wish?: string): Code {
  if (right.kind === "brackets" && right.open === "[")
    return polynomialRing(context, context.expression(left), right.content, wish);
  const nodes = argumentsOf(right);
  const [functor, index] = operandsOf(left, "^") ?? operandsOf(left, "_") ?? [left];
  const name = nameOf(functor);
  if (name && !context.scope.find(name)) {
    const variable = optionIn(nodes, "Variable");
    if (name === "GF") return galoisField(translateArguments(context, nodes), (variable && nameOf(variable)) ?? "a");

    if (!builtinFunction(context, name)) refuse(`no counterpart is known for \`${name}\``);
    return (
      rankInResolution(context, name, nodes) ??
      callBuiltin(context, name, translateArguments(context, index ? [index, ...nodes] : nodes), wish)
    );
  }
  const callee = context.expression(left);
  const args = translateArguments(context, nodes);
  if (callee.type.kind === "map" && args.length === 1) return applyMap(context, callee, args[0]);
  return callee.call?.(args) ?? refuse(`this (${callee.type.kind}) cannot be applied to an argument`);
}
