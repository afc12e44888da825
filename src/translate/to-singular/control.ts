// Conditions and loops. They are expressions in Macaulay2, and become statements that fill a variable.
import type { If } from "../../parser/ast/common.js";
import type { Command, Expression, For, While } from "../../parser/ast/macaulay2.js";
import { atom, type Code, integer, isSimple, NOTHING, refuse, SINGULAR } from "../code.js";
import { contains, nodesIn } from "../tree.js";
import { BOOL, INT, itemType, join, listOf, ringOf, type Type } from "../types.js";
import type { Line } from "../writer.js";
import { type Binding, type Context, Scope } from "./context.js";
import { applyRule } from "./dispatch.js";
import { targetsOf } from "./syntax.js";
import { asList, compose, normalForm } from "./values.js";
import { reassign } from "./variables.js";

export function condition(value: Code): Code {
  return value.type.kind === "bool" ? value : refuse("expected true or false");
}

/** A variable that is declared at its first assignment, wherever that is, and takes each later one. */
function resultVariable(context: Context, wish: string) {
  let binding: Binding | undefined;
  return {
    set(given: Code): void {
      if (given.type.kind === "nothing") return;
      const value = asList(context, given);
      if (!binding) binding = context.declare(wish, false, value);
      else if (!reassign(context, binding, value)) refuse("the branches give values of different types");
    },
    get: (): Code => binding?.code ?? NOTHING,
  };
}

/** `finish` receives the value of the branch that is taken. */
export function branch(context: Context, node: If<Expression, Expression>, finish: (node: Expression) => void): void {
  const { consequent, alternative } = node;
  const test = condition(context.expression(node.condition));
  context.writer.activate(test.needs);
  const [taken, other] = [consequent, alternative].map((each) => each && context.writer.nested(() => finish(each)));
  context.block(`if (${test.text})`, taken ?? [], test.needs);
  if (other) context.block("else", other);
}

export function conditional(context: Context, node: If<Expression, Expression>): Code {
  const result = resultVariable(context, "chosen");
  branch(context, node, (each) => result.set(context.expression(each)));
  if (!node.alternative && result.get() !== NOTHING)
    refuse("an `if` without `else` may give null, which Singular lacks");
  return result.get();
}

/** Singular evaluates both sides of `&&` and `||`, so a right side that could fail or act goes into a branch. */
export function shortCircuit(context: Context, operator: string, left: Code, right: Expression): Code {
  const isPlain = (node: Expression) =>
    node.kind === "binary"
      ? !["#", "_", "//", "/"].includes(node.operator)
      : ["name", "integer", "brackets", "prefix"].includes(node.kind);
  const isSafeCall = (node: Expression) =>
    node.kind === "adjacent" && node.left.kind === "name" && SAFE.test(node.left.name);
  if (!contains(right, (node) => !isPlain(node) && !isSafeCall(node))) {
    return applyRule(context, operator, [left, context.expression(right)]);
  }
  const result = context.store(condition(left));
  const assign = () => {
    const { text, needs } = condition(context.expression(right));
    context.writer.write(`${result.text} = ${text};`, needs);
  };
  context.block(`if (${operator === "or" ? "!" : ""}${result.text})`, context.writer.nested(assign));
  return result;
}

const SAFE = /^(even|odd|dim|codim|degree|isPrime|isNormal|isHomogeneous|numgens|radical)$/;

/** Where a loop's items come from: the bounds of its counter, and the item for each value of it. */
interface Course {
  readonly from: Code;
  readonly to: Code | undefined;
  item(counter: Code): Code;
  readonly isRange: boolean;
}

/** A bound is evaluated once in Macaulay2, and at every pass in Singular. */
function fixed(context: Context, bound: Code): Code {
  const names = bound.text.match(/[A-Za-z]\w*\(?/g) ?? [];
  const isSteady = !bound.needs && names.every((name) => !name.endsWith("(") && !context.reassigned.has(name));
  const value = bound.type.kind === "bigint" ? compose("int($1)", [bound], INT) : bound;
  if (value.type.kind !== "int") refuse("a loop's bounds must be integers");
  return isSteady ? value : context.store(value);
}

function rangeCourse(context: Context, from: Code, to: Code | undefined): Course {
  const item = (counter: Code) => ({ ...counter, isNatural: from.isNatural });
  return { from: fixed(context, from), to: to && fixed(context, to), item, isRange: true };
}

export function courseOf(context: Context, given: Code): Course {
  if (given.range) return rangeCourse(context, ...given.range);
  if (given.type.kind === "int") return rangeCourse(context, integer(0n), SINGULAR.shift(given, -1));
  const value = asList(context, given);
  if (value.type.kind !== "list") refuse(`a loop over this (${value.type.kind}) has no counterpart`);
  const type = itemType(value.type);
  if (value.generators?.text === "maxideal(1)") {
    const item = (counter: Code) => compose("var($1)", [counter], type);
    return { from: integer(1n), to: atom(`nvars(${type.ring?.name})`, INT), item, isRange: false };
  }
  const isSteady = isSimple(value) && !context.reassigned.has(value.text);
  const list = isSteady ? value : context.store(value);
  const item = (counter: Code) => compose("$1[$2]", [list, counter], itemType(list.type));
  return { from: integer(1n), to: compose("size($1)", [list], INT), item, isRange: false };
}

/** Writes a `for` loop. `wish` is the author's name for the item. */
export function iterate(
  context: Context,
  course: Course,
  wish: string | undefined,
  body: (item: Code, counter: Code) => void,
): void {
  const { frame, writer } = context;
  const stem = course.isRange && wish ? wish : "k";
  const idle = [...frame.idleCounters].find((name) => name.replace(/\d+$/, "") === stem);
  const name = idle ?? context.claim(stem, stem === wish);
  frame.idleCounters.delete(name);
  writer.activate(course.to?.needs);
  const counter = atom(name, INT);
  let lines: Line[];
  try {
    lines = writer.nested(() => {
      if (!idle) writer.declareAhead(`int ${name};`);
      body(course.item(counter), counter);
    });
  } finally {
    if (writer.depth === 0 || idle) frame.idleCounters.add(name);
  }
  const test = course.to ? SINGULAR.fill("$1 <= $2", [counter, course.to], BOOL).text : "1";
  context.block(`for (${name} = ${course.from.text}; ${test}; ${name}++)`, lines, course.to?.needs);
}

/** A list that a loop fills. `name` is the variable that it will be assigned to. */
export function collector(context: Context, name?: string) {
  const isAuthors = name !== undefined && !context.reassigned.has(name);
  const { code } = context.declare(isAuthors ? name : "L", isAuthors, atom("list()", listOf(undefined)));
  let item: Type | undefined;
  return {
    add(given: Code): void {
      const value = context.settle(normalForm(context, asList(context, given)));
      if (["nothing", "ring", "function", "field"].includes(value.type.kind))
        refuse("a list of rings, functions or nulls has no counterpart");
      const ring = ringOf(value.type);
      if (ring && context.frame.innerRings.has(ring)) refuse("a list of objects from several rings has no counterpart");
      item = item ? join(item, value.type) : value.type;
      context.writer.write(`${code.text}[size(${code.text}) + 1] = ${value.text};`, value.needs);
    },
    result: (): Code => atom(code.text, listOf(item), { needs: item && ringOf(item) }),
  };
}

/** What an earlier pass of a loop assigns is not known from the statements before it. */
function forgetAssigned(context: Context, loop: Expression): void {
  for (const node of nodesIn(loop)) {
    for (const name of targetsOf(node)) {
      const binding = context.scope.find(name);
      if (binding?.code?.type.items) binding.code = { ...binding.code, type: listOf(binding.code.type.item) };
    }
  }
}

function leaveUnless(context: Context, test: Expression): void {
  const failed = applyRule(context, "not", [context.expression(test)]);
  context.writer.write(`if (${failed.text}) { break; }`, failed.needs);
}

export function loop(context: Context, node: For | While, name?: string): Code {
  forgetAssigned(context, node);
  const course = node.kind === "for" ? forCourse(context, node) : undefined;
  const list = node.list && collector(context, name);
  const { active } = context.writer;
  const pass = (step: string, scope: Scope, when: Expression | undefined) =>
    context.within({ scope, loop: { step, collect: list?.add, ring: active } }, () => {
      if (when) leaveUnless(context, when);
      if (node.list) list?.add(context.expression(node.list));
      if (node.body) context.perform(node.body);
    });
  if (node.kind === "for" && course) {
    iterate(context, course, node.variable.name, (item, counter) => {
      const scope = new Scope(context.scope);
      scope.bindings.set(node.variable.name, { code: item });
      pass(`${counter.text}++; `, scope, node.when);
    });
  } else if (node.kind === "while") {
    let test = NOTHING;
    const preparation = context.writer.nested(() => {
      test = condition(context.expression(node.when));
      context.writer.activate(test.needs);
    });
    const isDirect = preparation.length === 0;
    const lines = context.writer.nested(() => pass("", context.scope, isDirect ? undefined : node.when));
    context.block(`while (${isDirect ? test.text : "1"})`, lines);
  }
  return list?.result() ?? NOTHING;
}

function forCourse(context: Context, node: For): Course {
  if (node.in) return courseOf(context, context.expression(node.in));
  return rangeCourse(
    context,
    node.from ? context.expression(node.from) : integer(0n),
    node.to && context.expression(node.to),
  );
}

export function jump(context: Context, { word, operand }: Command): Code {
  const enclosing = context.loop ?? refuse(`\`${word}\` has no counterpart here`);
  if (operand && (word === "break" || !enclosing.collect)) refuse(`\`${word}\` with a value has no counterpart`);
  if (operand) enclosing.collect?.(context.expression(operand));
  if (word === "continue" && enclosing.step)
    context.writer.explain("Singular's `continue` skips the step of a `for` loop.");
  context.writer.write(word === "break" ? "break;" : `${enclosing.step}continue;`, enclosing.ring);
  return NOTHING;
}
