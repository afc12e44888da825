// `apply`, `select`, `sum` and their kin, as loops around the function's body.
import { atom, type Code, commaSeparated, integer, NOTHING, refuse, SINGULAR } from "../code.js";
import { BOOL, INT, itemType, type Type } from "../types.js";
import type { Context } from "./context.js";
import { collector, condition, courseOf, iterate } from "./control.js";
import { applyRule } from "./dispatch.js";
import { asList, compose, gather } from "./values.js";
import { reassign } from "./variables.js";

export type Form = (context: Context, args: readonly Code[], wish?: string) => Code | undefined;

/** Runs `body` on each item and the function's value at it. Without a function, the value is the item. */
function forEach(
  context: Context,
  [list, f]: readonly Code[],
  body: (value: Code, item: Code, position: Code) => void,
): void {
  if (f && !f.call) refuse("expected a function");
  const course = courseOf(context, list);
  iterate(context, course, f?.parameter, (item, counter) => {
    const position = course.isRange ? compose("$1 - $2", [counter, course.from], INT) : SINGULAR.shift(counter, -1);
    context.within({ loop: undefined }, () => body(f?.call ? f.call([item]) : item, item, position));
  });
}

function when(context: Context, test: Code, act: () => void): void {
  context.writer.activate(condition(test).needs);
  context.block(`if (${test.text})`, context.writer.nested(act), test.needs);
}

function apply(context: Context, args: readonly Code[], wish?: string): Code {
  const results = collector(context, wish);
  if (args.length === 2) {
    forEach(context, args, results.add);
    return results.result();
  }
  const [first, second, f] = args;
  const others = context.named(asList(context, second));
  forEach(context, [first], (item, _, position) => {
    const other = compose("$1[$2]", [others, SINGULAR.shift(position, 1)], itemType(others.type));
    results.add(f.call?.([item, other]) ?? refuse("expected a function"));
  });
  return results.result();
}

function table(context: Context, [rows, columns, f]: readonly Code[]): Code {
  const inner = (row: Code): Code => ({ ...f, parameter: "j", call: ([column]) => f.call?.([row, column]) ?? NOTHING });
  return apply(context, [rows, { ...f, call: ([row]) => apply(context, [columns, inner(row)]) }]);
}

function filter(context: Context, args: readonly Code[], keepsPositions: boolean, wish?: string): Code | undefined {
  if (args.length !== 2) return undefined;
  const results = collector(context, wish);
  forEach(context, args, (test, item, position) =>
    when(context, test, () => results.add(keepsPositions ? position : item)),
  );
  return results.result();
}

/** `all` stops at the first failure, and `any` at the first success. */
function quantify(context: Context, args: readonly Code[], isAll: boolean): Code {
  const result = context.store(atom(isAll ? "1" : "0", BOOL), isAll ? "allHold" : "oneHolds");
  const { active } = context.writer;
  forEach(context, args, (test) => {
    context.writer.write(`${result.text} = ${condition(test).text};`, test.needs);
    context.writer.write(`if (${isAll ? "!" : ""}${result.text}) { break; }`, active);
  });
  return result;
}

function count(context: Context, args: readonly Code[]): Code {
  const result = context.store(integer(0n), "count");
  forEach(context, args, (test) =>
    context.writer.write(`if (${condition(test).text}) { ${result.text}++; }`, test.needs),
  );
  return result;
}

/** Sums and products go through a list, whose items' type is then known. */
function accumulate(context: Context, args: readonly Code[], operator: "+" | "*"): Code {
  const terms = args.length === 2 ? apply(context, args) : context.settle(asList(context, args[0]));
  const item = terms.range ? INT : itemType(terms.type);
  const type: Type = item.kind === "int" && operator === "*" ? { kind: "bigint" } : item;
  if (!["int", "bigint", "rational", "number", "poly", "ideal"].includes(type.kind))
    refuse(`a sum or product of these (${type.kind}) has no counterpart`);
  const total = context.declare(operator === "+" ? "total" : "prod", false, atom(operator === "+" ? "0" : "1", type));
  forEach(context, [terms], (term) => reassign(context, total, applyRule(context, operator, [total.code, term])));
  return total.code;
}

function fold(context: Context, args: readonly Code[]): Code | undefined {
  const [f, ...rest] = args;
  if (!f.call || rest.length === 0) return undefined;
  const list = context.named(asList(context, rest[rest.length - 1]));
  const start = rest.length === 2 ? rest[0] : applyRule(context, "first", [list]);
  const total = context.declare("folded", false, start);
  forEach(context, [rest.length === 2 ? list : applyRule(context, "drop", [list, integer(1n)])], (item) => {
    if (!reassign(context, total, f.call?.([total.code, item]) ?? NOTHING)) refuse("the folded value changes its type");
  });
  return total.code;
}

function intersect(context: Context, args: readonly Code[]): Code | undefined {
  const items = args.length === 1 ? args[0].items : args;
  if (items) {
    const parts = gather(context, items);
    if (parts.length === 0 || !parts.every(({ type }) => type.kind === "ideal" || type.kind === "submodule"))
      return undefined;
    const origin = { name: "intersect", args: parts };
    return atom(`intersect(${commaSeparated(parts)})`, parts[0].type, { needs: parts[0].type.ring, origin });
  }
  if (args[0].type.item?.kind !== "ideal") return undefined;
  const list = context.named(args[0]);
  const code = compose("intersect($1[1..size($1)])", [list], itemType(args[0].type));
  return { ...code, origin: { name: "intersect", args: [list] } };
}

export const HIGHER_ORDER: Readonly<Record<string, Form>> = {
  apply,
  table,
  fold,
  intersect,
  scan(context, args) {
    forEach(context, args, () => {});
    return NOTHING;
  },
  select: (context, args, wish) => filter(context, args, false, wish),
  positions: (context, args, wish) => filter(context, args, true, wish),
  position(context, args) {
    const positions = filter(context, args, true);
    return positions && applyRule(context, "first", [positions]);
  },
  all: (context, args) => (args.length === 2 ? quantify(context, args, true) : undefined),
  any: (context, args) => (args.length === 2 ? quantify(context, args, false) : undefined),
  number: count,
  sum: (context, args) => accumulate(context, args, "+"),
  product: (context, args) => accumulate(context, args, "*"),
};
