// Functions. One that has a name at the top level becomes a procedure; any other is written out where it is called.
import type { Expression, FunctionLiteral } from "../../parser/ast/macaulay2.js";
import { atom, type Code, commaSeparated, isSimple, NOTHING, refuse, Untranslatable } from "../code.js";
import { Procedure, SELF, type Version } from "../procedures.js";
import { ringAmong } from "../rules.js";
import { contains, nodesIn } from "../tree.js";
import { BOOL, dependsOnRing, join, listOf, type Ring, ringOf, type Type } from "../types.js";
import { type Context, Frame, Scope, singularType } from "./context.js";
import { branch } from "./control.js";
import { mentions, targetsOf, withoutParentheses } from "./syntax.js";
import { asList, gather, sequenceCode, unpack, widened } from "./values.js";

/** Pairs each parameter with its argument: `x -> ...` takes all as one, and `(a, b) -> ...` takes a sequence apart. */
function spread({ parameters, variadic }: FunctionLiteral, args: readonly Code[]): readonly Code[] {
  if (variadic) return args.length === 1 ? args : [sequenceCode(args)];
  if (args.length === parameters.length) return args;
  const items = args.length === 1 && args[0].type.items ? unpack(args[0]) : undefined;
  return items?.length === parameters.length ? items : refuse(`expected ${parameters.length} arguments`);
}

const STATIC = ["function", "ring", "field", "sequence"];

function inline(context: Context, node: FunctionLiteral, outer: Scope, args: readonly Code[]): Code {
  if (contains(node.body, (each) => each.kind === "command" && each.word === "return")) {
    refuse("`return` has a counterpart only in a function with a name of its own");
  }
  const scope = new Scope(outer);
  const assigned = [...nodesIn(node.body)].flatMap(targetsOf);
  for (const [k, value] of spread(node, args).entries()) {
    const { name } = node.parameters[k];
    const isCheap = isSimple(value) || /^\w+[[(]\w+[\])]$/.test(value.text) || STATIC.includes(value.type.kind);
    scope.bindings.set(
      name,
      isCheap && !assigned.includes(name) ? { code: value } : context.declare(name, true, value),
    );
  }
  const result = context.within({ scope, loop: undefined }, () => context.expression(node.body));
  // The next call may change a variable that this result is read from.
  const isExposed =
    assigned.some((name) => outer.find(name)) && !STATIC.includes(result.type.kind) && result !== NOTHING;
  return isExposed ? context.store(result) : result;
}

export function anonymousFunction(context: Context, node: FunctionLiteral): Code {
  const { scope } = context;
  const call = (args: readonly Code[]) => inline(context, node, scope, args);
  return atom("", { kind: "function" }, { call, parameter: node.parameters[0]?.name });
}

class Unreturnable extends Untranslatable {}

export function returnValue(context: Context, given: Code): void {
  const { frame, writer } = context;
  if (frame === context.globals) refuse("`return` stands outside a function");
  const value = context.settle(asList(context, given));
  const isForeign = dependsOnRing(value.type) && ringOf(value.type) !== frame.ring;
  if (isForeign || STATIC.includes(value.type.kind) || value.type.kind === "map") {
    throw new Unreturnable("a Singular procedure can return only plain values and objects of its caller's ring");
  }
  frame.results.push({ value, line: writer.write(`return(${value.text});`, value.needs) });
}

/** Translates the last expression of a body, whose value is the result. */
function conclude(context: Context, given: Expression): void {
  const node = withoutParentheses(given);
  if (node.kind === "block") performAll(context, node.statements, (last) => conclude(context, last));
  else if (node.kind === "if") branch(context, node, (each) => conclude(context, each));
  else {
    const value = context.expression(node);
    if (value.type.kind !== "nothing") returnValue(context, value);
  }
}

/** The statements of a block with the comments between them; `finish` takes the last. */
export function performAll<T>(context: Context, statements: readonly Expression[], finish: (last: Expression) => T): T {
  for (const [k, statement] of statements.slice(0, -1).entries()) {
    context.perform(statement);
    context.writer.copyComments(statement.span.end, statements[k + 1].span.start);
  }
  return finish(statements[statements.length - 1]);
}

/** The type of a procedure's result, to which each `return` then converts its value. */
function unifyResults({ results }: Frame): Type {
  const result = results.length > 0 ? results.map(({ value }) => value.type).reduce(join) : NOTHING.type;
  if (result.kind === "unknown") refuse("the function returns values of different types");
  for (const { value, line } of results) line.text = `return(${widened(value, result)});`;
  return result;
}

function translateBody(
  context: Context,
  node: FunctionLiteral,
  args: readonly Code[],
  ring: Ring | undefined,
): Version {
  const frame = new Frame(new Scope(context.globals.scope), ring);
  const renamed = new Map<Ring, string>();
  const declarations = args.map(({ type }, k) => {
    const name = context.claim(node.parameters[k].name, true, undefined, frame);
    if (type.kind === "ring" && type.ring && !renamed.has(type.ring)) {
      renamed.set(type.ring, type.ring.name);
      type.ring.name = name;
    }
    const declaration = { text: `${type.kind === "ring" ? "def" : singularType(type)} ${name}`, indent: 0, ring };
    frame.scope.bindings.set(node.parameters[k].name, { code: atom(name, type, { needs: ringOf(type) }), declaration });
    return declaration;
  });
  try {
    const translate = () =>
      context.within({ frame, scope: frame.scope, loop: undefined }, () => conclude(context, node.body));
    const written = context.writer.apart(ring, translate);
    const result = unifyResults(frame);
    const lines = context.writer.render(written);
    const header = `proc ${SELF}(${declarations.map(({ text }) => text).join(", ")})`;
    const body = lines.length === 1 ? ` { ${lines[0]} }` : `\n{\n${lines.map((line) => `  ${line}\n`).join("")}}`;
    return { text: header + body, result };
  } finally {
    for (const [each, name] of renamed) each.name = name;
  }
}

/** The ring of the variables and objects that a body takes from the top level. */
function ringOfFreeNames(context: Context, node: FunctionLiteral, seen = new Set<string>()): Ring | undefined {
  for (const each of nodesIn(node.body)) {
    if (each.kind !== "name" || seen.has(each.name) || node.parameters.some(({ name }) => name === each.name)) continue;
    seen.add(each.name);
    const { type } = context.globals.scope.find(each.name)?.code ?? NOTHING;
    const ring = type.kind === "indexed" ? type.ring : ringOf(type);
    if (ring) return ring;
  }
  return undefined;
}

const GUESSED_KINDS = ["int", "poly", "ideal", "matrix", "list", "ring"] as const;

/** Ways to call a function that the program never calls, each with a guess at the types of its arguments. */
function* guessedCalls(
  context: Context,
  node: FunctionLiteral,
  call: (args: Code[]) => unknown,
): Generator<() => void> {
  const ring = context.writer.active ?? { name: "basering", variables: [], parameters: [], coefficients: "0" };
  const count = Math.min(node.parameters.length, 3);
  for (let choice = 0; choice < GUESSED_KINDS.length ** count; choice++) {
    const kinds = node.parameters.map((_, k) => GUESSED_KINDS[Math.floor(choice / 6 ** Math.min(k, 2)) % 6]);
    const types = kinds.map(
      (kind): Type => (kind === "list" ? listOf({ kind: "poly", ring }) : kind === "int" ? { kind } : { kind, ring }),
    );
    yield () => call(types.map((type) => atom("", type)));
  }
}

function hasEffects({ body }: FunctionLiteral): boolean {
  return mentions(body, "print") || contains(body, (each) => each.kind === "assignment" && each.operator !== ":=");
}

/** A procedure runs in its caller's ring: that of its arguments, or else that of the objects which it uses. */
function callerRing(context: Context, node: FunctionLiteral, args: readonly Code[]): Ring | undefined {
  return ringAmong(args) ?? ringOfFreeNames(context, node) ?? context.writer.active;
}

/** Whether a procedure could take these arguments. */
function arePassable(args: readonly Code[]): boolean {
  const rings = new Set(args.flatMap(({ type }) => ringOf(type) ?? []));
  return rings.size <= 1 && !args.some(({ type }) => ["function", "field", "map"].includes(type.kind));
}

/** `finishers` receives what has to be done for it at the end of the program. */
export function namedFunction(context: Context, node: FunctionLiteral, wish: string, finishers: (() => void)[]): Code {
  const { scope, writer } = context;
  const claim = (isAuthors: boolean) => context.claim(wish, isAuthors, undefined, context.globals);
  const procedure = new Procedure(writer, claim(true), () => claim(false));
  const instantiate = (args: readonly Code[], remark = "") => {
    const ring = callerRing(context, node, args);
    const translate = () => {
      const version = translateBody(context, node, args, ring);
      return { ...version, text: remark + version.text };
    };
    return { ring, ...procedure.instantiate(translate, [BOOL, ...args.map(({ type }) => type), listOf(undefined)]) };
  };
  const writeOut = (args: readonly Code[]) => {
    if (mentions(node.body, wish)) refuse("a recursive function must take and return values of one ring");
    procedure.describe(`// ${wish} is written out where it is called: no procedure could take and return its values.`);
    return inline(context, node, scope, args);
  };
  const call = (given: readonly Code[]): Code => {
    const listed = spread(node, given).map((each) => asList(context, each));
    if (!arePassable(listed)) return writeOut(given);
    const args = gather(context, listed).map((each) => context.settle(each));
    try {
      const { name, result, ring } = instantiate(args);
      const code = atom(`${name}(${commaSeparated(args)})`, result, { needs: ring });
      if (result.kind !== "nothing") return hasEffects(node) ? context.store(code) : code;
      writer.write(`${code.text};`, ring);
      return NOTHING;
    } catch (thrown) {
      if (thrown instanceof Unreturnable) return writeOut(given);
      throw thrown;
    }
  };
  const remark =
    node.parameters.length > 0 ? "// Note: it is never called, so the types of its parameters are assumed.\n" : "";
  finishers.push(() => procedure.finish(guessedCalls(context, node, (args) => instantiate(args, remark))));
  return { ...anonymousFunction(context, node), call };
}
