// Macaulay2's operators: those that index, make rings or join lists, and through the tables all others.
import type { Binary } from "../../parser/ast/common.js";
import type { Expression } from "../../parser/ast/macaulay2.js";
import { atom, type Code, integer, isSimple, NOTHING, refuse, SINGULAR } from "../code.js";
import { SELF } from "../procedures.js";
import { BOOL, INT, itemType, listOf, widens } from "../types.js";
import { concatenate, ideal, submatrix, toRing } from "./constructors.js";
import type { Context } from "./context.js";
import { shortCircuit } from "./control.js";
import { applyRule } from "./dispatch.js";
import { HIGHER_ORDER } from "./higher-order.js";
import { composeMaps } from "./maps.js";
import { fieldCode, quotientRing, relationTexts, ringCode } from "./rings.js";
import { lettersOf, nameOf, operandsOf } from "./syntax.js";
import { asList, compose, listCode, sequenceCode, show } from "./values.js";

function element(context: Context, given: Code, index: Code): Code | undefined {
  const position = index.constant === undefined ? undefined : Number(index.constant);
  if (given.type.kind === "sequence" && position !== undefined) return given.items?.at(position);
  const target = asList(context, given);
  const { kind, ring } = target.type;
  const type =
    kind === "list"
      ? itemType(target.type, position)
      : kind === "string"
        ? target.type
        : { kind: "poly" as const, ring };
  context.writer.explain("Macaulay2 counts from 0, and Singular from 1.");
  if (kind === "ring") return { ...compose("var($1)", [SINGULAR.shift(index, 1)], type), needs: ring };
  if (kind === "matrix") return compose("$1[$2]", [target, SINGULAR.shift(index, 1)], { kind: "vector", ring });
  if (!["list", "string", "ideal", "vector"].includes(kind)) return undefined;
  const whole = target.generators ?? target;
  if (position === undefined || position >= 0) return compose("$1[$2]", [whole, SINGULAR.shift(index, 1)], type);
  const named = context.named(target);
  return compose("$1[$2]", [named, SINGULAR.shift(compose("size($1)", [named], INT), position + 1)], type);
}

function subscript(context: Context, left: Code, right: Code): Code | undefined {
  const { kind, ring } = left.type;
  const indices = right.type.kind === "sequence" ? (right.items ?? []) : [right];
  if (kind === "indexed") {
    const text = left.text + indices.map((index) => `(${index.text})`).join("");
    return atom(text, { kind: "poly", ring }, { needs: ring, isLiteral: true });
  }
  if (right.type.kind === "ring" && right.type.ring && widens(kind, "poly"))
    return toRing(context, left, right.type.ring);
  if (kind === "matrix" && right.type.kind === "list") return submatrix(context, [left, right]);
  if (kind === "matrix" && indices.length === 2) {
    const [row, column] = indices.map((index) => SINGULAR.shift(index, 1));
    if (left.generators && row.constant === 1n)
      return compose("$1[$2]", [left.generators, column], { kind: "poly", ring });
    return compose("$1[$2, $3]", [left, row, column], { kind: "poly", ring });
  }
  if (right.type.kind === "int") return element(context, left, right);
  const picked = kind === "list" && right.items?.map((index) => element(context, left, index) ?? NOTHING);
  return picked ? listCode(context, picked) : undefined;
}

const LONGEST_WRITTEN_RANGE = 200;

function range(from: Code, to: Code): Code | undefined {
  if (from.type.kind === "int" && to.type.kind === "int") {
    return { ...compose("rangeOf($1, $2)", [from, to], listOf(INT)), range: [from, to] };
  }
  const [[, name, first] = [], [, other, last] = []] = [from, to].map(
    ({ text }) => /^(\w+)\(([^()]+)\)$/.exec(text) ?? undefined,
  );
  if (!name || name !== other || !from.isLiteral) return undefined;
  const count = Number(last) - Number(first) + 1;
  if (count <= LONGEST_WRITTEN_RANGE) {
    return sequenceCode(Array.from({ length: count }, (_, k) => ({ ...from, text: `${name}(${Number(first) + k})` })));
  }
  const generators = atom(`ideal(${name}(${first}..${last}))`, { ...from.type, kind: "ideal" }, { needs: from.needs });
  return { ...compose("listOf($1)", [generators], listOf(from.type)), generators };
}

function quotient(context: Context, left: Code, right: Code, wish?: string): Code | undefined {
  if (left.text === "integer" && left.type.kind === "field" && right.type.kind === "int")
    return fieldCode((isSimple(right) ? right : context.store(right, "p")).text);
  if (left.type.kind !== "ring" || !left.type.ring) return undefined;
  const relations = toRing(context, ideal(context, [right]), left.type.ring);
  const result = quotientRing(context, relations, wish);
  if (relations.items?.length === 1 && relations.isLiteral && result.type.ring)
    relationTexts.set(result.type.ring, relations.items[0].text);
  return result;
}

function special(context: Context, operator: string, left: Code, right: Code, wish?: string): Code | undefined {
  if (operator === "/" && right.call) return HIGHER_ORDER.apply(context, [left, right]);
  switch (operator) {
    case "\\":
      return left.call && HIGHER_ORDER.apply(context, [right, left]);
    case "//":
      return right.call?.([left]);
    case "\\\\":
      return left.call?.([right]);
    case "===":
      return left.type.kind === "ring" && right.type.kind === "ring"
        ? atom(left.type.ring === right.type.ring ? "1" : "0", BOOL)
        : undefined;
    case "_":
      return subscript(context, left, right);
    case "#":
      return right.type.kind === "int" && ["list", "string", "sequence"].includes(left.type.kind)
        ? element(context, left, right)
        : undefined;
    case "..":
      return range(left, right);
    case "..<":
      return range(left, SINGULAR.shift(right, -1));
    case "/":
      return quotient(context, left, right, wish);
    case "|":
      return concatenate(context, [left, right]);
    case "*":
      return left.type.kind === "map" && right.type.kind === "map" ? composeMaps(context, left, right) : undefined;
    case "^":
      return left.type.kind === "matrix" && right.items ? submatrix(context, [left, right, NOTHING]) : undefined;
    case "**":
      return right.type.kind === "field" && right.text === "0" && left.type.scalars
        ? { ...left, type: { ...left.type, scalars: "QQ" } }
        : undefined;
    default:
      return undefined;
  }
}

const FOLDED: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
};

/** Whether a result is too large for an int, or grows from one pass of a loop, or one recursive call, to the next. */
function mayOverflow(
  context: Context,
  operator: string,
  operands: readonly Code[],
  constant: bigint | undefined,
): boolean {
  if (constant !== undefined) return BigInt.asIntN(32, constant) !== constant;
  const grows = ({ text }: Code) => text.includes(SELF) || (context.writer.depth > 0 && context.reassigned.has(text));
  return operator === "*" ? operands.some(grows) : operator === "+" && operands.every(grows);
}

export function operate(context: Context, operator: string, left: Code, right: Code, wish?: string): Code {
  const isIndex = ["_", "#", "..", "..<"].includes(operator) && right.type.kind === "bigint";
  const known = special(context, operator, left, isIndex ? compose("int($1)", [right], INT) : right, wish);
  if (known) return known;
  const constant =
    left.constant !== undefined && right.constant !== undefined
      ? FOLDED[operator]?.(left.constant, right.constant)
      : undefined;
  const overflows =
    left.type.kind === "int" && right.type.kind === "int" && mayOverflow(context, operator, [left, right], constant);
  const result = applyRule(context, operator, [
    overflows ? compose("bigint($1)", [left], { kind: "bigint" }) : left,
    right,
  ]);
  const staysNatural = "+*^".includes(operator) && left.isNatural && right.isNatural;
  const isLiteral = "+-*/^".includes(operator) && left.isLiteral && right.isLiteral && widens(result.type.kind, "poly");
  return { ...result, constant, isNatural: result.isNatural || staysNatural, isLiteral };
}

/** `<< a << b << endl`: Singular prints only whole lines. */
function printLine(context: Context, node: Binary<Expression>): Code {
  const parts: Expression[] = [];
  let rest = node.left;
  for (; rest.kind === "binary" && rest.operator === "<<"; rest = rest.left) parts.unshift(rest.right);
  if (rest.kind !== "prefix" || rest.operator !== "<<" || nameOf(node.right) !== "endl") {
    refuse("only `<< ... << endl` has a counterpart");
  }
  const strings = [rest.operand, ...parts].map((part) => applyRule(context, "toString", [context.expression(part)]));
  show(
    context,
    strings.reduce((a, b) => applyRule(context, "|", [a, b])),
  );
  return NOTHING;
}

function identityOn(context: Context, free: Code): Code {
  const rank = free.origin?.name === "^" ? free.origin.args[1] : refuse("only `id_(R^n)` has a counterpart");
  return applyRule(context, "id", [ringCode(free.type.ring ?? refuse("expected a free module")), rank]);
}

function option(context: Context, { left, right }: Binary<Expression>): Code {
  const key = nameOf(left);
  if (key && !context.scope.find(key)) return { ...context.expression(right), type: { kind: "option", key } };
  return atom(
    "",
    { kind: "option", key: "variable" },
    { items: [context.expression(left), context.expression(right)] },
  );
}

/** A long sum leans to the left, and is read along that side without recursion. */
export function binary(context: Context, node: Binary<Expression>, wish?: string): Code {
  const { operator, left, right, span } = node;
  if (operator === "=>") return option(context, node);
  if (operator === "and" || operator === "or") return shortCircuit(context, operator, context.expression(left), right);
  if (operator === "." && nameOf(right) === "matrix")
    return context.expression({ kind: "adjacent", left: right, right: left, span });
  if (operator === "_" && nameOf(left) === "id") return identityOn(context, context.expression(right));
  const [complex, field] = operandsOf(left, ".") ?? [];
  if (operator === "_" && complex && field && nameOf(field) === "dd") {
    return applyRule(context, "dd", [context.expression(complex), context.expression(right)]);
  }
  if (operator === "<<") return printLine(context, node);
  if (operator === ".") refuse("`.` has no counterpart");
  const letters = lettersOf(node);
  if (letters && context.scope.find(letters[0])?.code?.type.kind === "poly") {
    return sequenceCode(letters.map((name) => context.expression({ kind: "name", name, span })));
  }
  const chain = [node];
  for (let inner = left; inner.kind === "binary" && ["+", "-"].includes(inner.operator); inner = inner.left)
    chain.push(inner);
  const first = context.expression(chain[chain.length - 1].left);
  return chain.reduceRight(
    (value, link) => operate(context, link.operator, value, context.expression(link.right), wish),
    first,
  );
}

export function negate(context: Context, operand: Code): Code {
  if (operand.constant !== undefined && operand.type.kind === "int" && /^\d+$/.test(operand.text))
    return integer(-operand.constant);
  return { ...applyRule(context, "negate", [operand]), isLiteral: operand.isLiteral };
}
