// Assignment: Macaulay2's variables hold anything, and Singular's are declared with one type, in one ring.
import { type Assignment, type Expression, itemsOf } from "../../parser/ast/macaulay2.js";
import { type Code, isSimple, refuse } from "../code.js";
import { join, ringOf, type Type, widens } from "../types.js";
import { type Binding, type Context, type Scope, singularType } from "./context.js";
import { bindVariables } from "./rings.js";
import { nameOf } from "./syntax.js";
import { asList, compose, gather, normalForm, unpack } from "./values.js";

/** Rings that a variable has named. Only the first such assignment puts a ring's variables in use. */
const namedRings = new WeakSet<object>();

export function lookUp(context: Context, name: string): Code | undefined {
  const binding = context.scope.find(name);
  return binding && (binding.code ?? refuse(`\`${name}\` comes from a statement that was not translated`));
}

/** The type that a declared variable has after it takes a value, if it can. */
function typeAfter(context: Context, { code, declaration }: Binding, value: Code): Type | undefined {
  if (!code || !declaration) return undefined;
  const isNested = context.writer.depth > 0 || context.frame !== context.globals;
  const [before, after] = [ringOf(code.type), ringOf(value.type)];
  if (before && after && before !== after) return undefined;
  if (!isNested && singularType(code.type) === singularType(value.type))
    return before && !after ? undefined : value.type;
  const joined = join(code.type, value.type);
  return isNested && joined.kind !== "unknown" ? joined : undefined;
}

/** Assigns to a variable that is declared already, and widens its declaration where the value needs that. */
export function reassign(context: Context, binding: Binding, given: Code): boolean {
  const { code, declaration } = binding;
  const value = code && given.type.kind === "rational" ? gather(context, [code, given])[1] : given;
  const type = typeAfter(context, binding, ringOf(code?.type ?? value.type) ? value : context.settle(value));
  if (!type || !code || !declaration) return false;
  const ring = ringOf(type);
  if (type.kind !== code.type.kind && widens(code.type.kind, type.kind)) {
    if (ring && declaration.ring !== ring) return false;
    declaration.text = declaration.text.replace(/^\w+/, singularType(type));
  }
  binding.code = { text: code.text, strength: code.strength, type, needs: ring };
  context.writer.write(`${code.text} = ${value.text};`, value.needs ?? ring);
  return true;
}

function bindStatically(context: Context, scope: Scope, name: string, value: Code): void {
  if (context.writer.depth > 0 && context.reassigned.has(name) && scope.bindings.has(name)) {
    refuse(`\`${name}\` changes to another ring, map or function in a loop or a branch`);
  }
  scope.bindings.set(name, { code: value });
  const { ring } = value.type;
  if (value.type.kind !== "ring" || !ring || namedRings.has(ring) || scope !== context.globals.scope) return;
  namedRings.add(ring);
  bindVariables(context, ring);
}

export function assignTo(context: Context, name: string, given: Code, isLocal: boolean): Code {
  const previous = isLocal ? context.scope.bindings.get(name) : context.scope.find(name);
  const scope = isLocal ? context.scope : (context.scope.holderOf(name) ?? context.frame.scope);
  if (["ring", "field", "function", "map"].includes(given.type.kind)) {
    bindStatically(context, scope, name, given);
    return given;
  }
  const value = normalForm(context, asList(context, given));
  if (value.text === name && !previous && !context.reassigned.has(name)) {
    scope.bindings.set(name, { code: value });
    return value;
  }
  if (previous && reassign(context, previous, value)) return previous.code ?? value;
  const isOuter = context.writer.depth > 0 || !context.frame.scope.encloses(scope);
  if (previous?.code && isOuter) refuse(`\`${name}\` changes its type or its ring in a loop, a branch or a function`);
  if (previous?.declaration)
    context.writer.explain("A variable keeps its type: a value of another type gets a new name.");
  const { code, declaration } = context.declare(name, true, value);
  const { constant, isNatural, origin }: Partial<Code> = context.reassigned.has(name) ? {} : value;
  const isSteady = origin?.args.every(({ text }) => !text.match(/\w+/g)?.some((word) => context.reassigned.has(word)));
  const generators =
    value.generators && code.type.kind === "matrix" ? compose("ideal($1)", [code], value.generators.type) : undefined;
  const known = {
    ...code,
    constant,
    isNatural,
    origin: isSteady ? origin : undefined,
    generators: context.reassigned.has(name) ? undefined : generators,
  };
  scope.bindings.set(name, { code: known, declaration });
  return known;
}

function assignAll(context: Context, targets: readonly Expression[], value: Code, isLocal: boolean): Code {
  const items = value.items ?? (value.type.items && unpack(context.named(value)));
  if (items?.length !== targets.length)
    refuse("a multiple assignment needs a known number of values, one for each name");
  const isSafe = (item: Code) =>
    item.isLiteral || item.type.kind === "ring" || (item.type.kind === "map" && isSimple(item));
  const names = targets.map((target) => nameOf(target) ?? refuse("only names can be assigned to"));
  const isFresh = isLocal || names.every((name) => !context.scope.find(name));
  const values = items.map((item) => (isFresh || isSafe(item) ? item : context.store(item)));
  return { ...value, items: names.map((name, k) => assignTo(context, name, values[k], isLocal)) };
}

export function assignment(context: Context, node: Assignment): Code {
  const { target, operator } = node;
  const isLocal = operator === ":=";
  if (operator === "<-") refuse("`<-` has no counterpart");
  if (target.kind === "brackets")
    return assignAll(context, itemsOf(target.content), context.expression(node.value), isLocal);
  if (target.kind !== "name") refuse("methods, hash tables and mutable entries have no counterpart");
  const isPlain = isLocal || operator === "=";
  const value: Expression = isPlain
    ? node.value
    : { ...node, kind: "binary", operator: operator.slice(0, -1), left: target, right: node.value };
  return assignTo(context, target.name, context.expression(value, target.name), isLocal);
}
