import { lastComponent } from "../../../algebra/polynomials/vectors.js";
import type { Name, Postfix } from "../../../parser/ast/common.js";
import type { Assignment, Expression } from "../../../parser/ast/singular.js";
import { ScriptError } from "../../errors.js";
import { dereference, dispatcher } from "../dispatch.js";
import type { Variable } from "../scopes.js";
import type { Session } from "../session.js";
import { assignedValue, unpack } from "../values/assignment.js";
import { shallowCopy } from "../values/attributes.js";
import { storeItem, withEntry } from "../values/entries.js";
import { is, ListValue, MapValue, type Value } from "../values/values.js";
import {
  type Action,
  asList,
  type Compiler,
  compileReferences,
  compileValues,
  lazily,
  NEXT,
  single,
} from "./compiler.js";
import { operation } from "./operators.js";
import { assignPlace, compilePlaces, readPlace } from "./places.js";
import { assignVariable, store } from "./variables.js";

/** One value for each of `count` targets. */
export function distribute(count: number, values: readonly Value[], session: Session): readonly Value[] {
  const parts = values.length === 1 ? unpack(values[0], session) : values;
  if (parts.length === count || (values.length === 1 && parts.length > count)) return parts;
  throw new ScriptError(`length of lists in assignment does not match (l:${count},r:${values.length})`);
}

/** The right side for a map: `R, images`, where only the name of the ring counts, or anything else that a map takes. */
export function compileMapValues(compiler: Compiler, nodes: readonly Expression[]): () => Value[] {
  const { session } = compiler;
  const references = compileReferences(compiler, nodes);
  return () => {
    const [first, ...images] = references();
    if (!is(first.value, "ring")) return [first, ...images].map(dereference);
    if (first.name === undefined) throw new ScriptError("the source of a map must be the name of a ring");
    const empty = new MapValue(session.ambient, first.name, [session.ambient.zero]);
    return [images.length === 0 ? empty : assignedValue("map", images.map(dereference), session, empty)];
  };
}

function compileGeneral(compiler: Compiler, node: Assignment): Action {
  const { session } = compiler;
  const values = compileValues(compiler, node.values);
  const mapValues = lazily(() => compileMapValues(compiler, node.values));
  const targets = node.targets.map((target) => compilePlaces(compiler, target));
  return () => {
    const places = targets.flatMap((target) => target());
    const [first] = places;
    if (places.length === 1)
      assignPlace(first, first.variable.type === "map" && first.path.length === 0 ? mapValues() : values(), session);
    else {
      const parts = distribute(places.length, values(), session);
      for (const [k, place] of places.entries()) assignPlace(place, [parts[k]], session);
    }
    return NEXT;
  };
}

/** The variable's container, made its own so that it can grow in place. */
function ownedValue(variable: Variable): Value {
  const { value } = variable;
  if (is(value, "ideal") || is(value, "module")) {
    if (!variable.isSoleOwner || value.isStandard) variable.value = value.withGenerators(value.generators);
  } else if (!variable.isSoleOwner) variable.value = shallowCopy(value) ?? value;
  variable.isSoleOwner = true;
  return variable.value;
}

/** `X = X, values`. */
function append(variable: Variable, values: readonly Value[], session: Session): void {
  const added = assignedValue(variable.type, values, session);
  const target = ownedValue(variable);
  if (is(target, "intvec") && is(added, "intvec")) for (const n of added.entries) target.entries.push(n);
  if ((is(target, "ideal") || is(target, "module")) && (is(added, "ideal") || is(added, "module"))) {
    for (const f of added.generators) target.generators.push(f);
    if (target.type === "module")
      target.rank = added.generators.reduce((r, v) => Math.max(r, lastComponent(v)), Math.max(target.rank, added.rank));
  }
}

/** Growing a container by assignment to itself is done in place, or building one would take quadratic time. */
function compileGrowth(
  compiler: Compiler,
  { name }: Name,
  [first, ...rest]: readonly Expression[],
): ((variable: Variable) => boolean) | undefined {
  const { session } = compiler;
  const isTarget = (node: Expression | undefined) => node?.kind === "name" && node.name === name;
  if (rest.length > 0) {
    const added = compileValues(compiler, rest);
    return !isTarget(first)
      ? undefined
      : (variable) => {
          const grows = variable.type === "ideal" || variable.type === "module" || variable.type === "intvec";
          if (grows) append(variable, added(), session);
          return grows;
        };
  }
  const isSum = first.kind === "binary" && first.operator === "+" && isTarget(first.left);
  const isInsertion =
    first.kind === "call" && first.callee.kind === "name" && first.callee.name === "insert" && isTarget(first.args[0]);
  if (!isSum && !isInsertion) return undefined;
  const operands = lazily(() => compileValues(compiler, first.kind === "binary" ? [first.right] : first.args.slice(1)));
  return (variable) => {
    if (variable.type !== "list") return false;
    const args = operands();
    const [added, position] = args;
    const items = isSum ? (args.length === 1 && is(added, "list") ? [...added.items] : undefined) : [added];
    const atEnd = isSum || (is(variable.value, "list") && position === variable.value.items.length);
    const list = items && atEnd ? ownedValue(variable) : undefined;
    if (!(items && list instanceof ListValue)) {
      assignVariable(
        variable,
        asList(session.engine.call(isSum ? "+" : "insert", [variable.read(), ...args])),
        session,
      );
      return true;
    }
    for (const item of items) storeItem(list, list.items.length + 1, item);
    store(variable, list, session);
    return true;
  };
}

function compileToName(compiler: Compiler, target: Name, node: Assignment): Action {
  const { session } = compiler;
  const { scopes } = session;
  const builtin = session.engine.builtins.get(target.name);
  if (builtin?.isVariable) {
    const values = compileValues(compiler, node.values);
    return () => {
      dispatcher(builtin)(values(), session);
      return NEXT;
    };
  }
  const cell = scopes.cell(target.name);
  const general = lazily(() => compileGeneral(compiler, node));
  const grow = compileGrowth(compiler, target, node.values);
  const code = node.values.length === 1 ? compiler.expression(node.values[0]) : compileValues(compiler, node.values);
  return () => {
    const variable = scopes.find(cell);
    if (variable === undefined || variable.type === "map") return general();
    if (variable.type !== "int" && grow?.(variable)) return NEXT;
    const result = code();
    if (typeof result === "number" && variable.type === "int") variable.value = result;
    else assignVariable(variable, asList(result), session);
    return NEXT;
  };
}

/** `name[i] = value` and `name[i,j] = value`. */
function compileToEntry(compiler: Compiler, target: Name, indices: readonly Expression[], node: Assignment): Action {
  const { session } = compiler;
  const cell = session.scopes.cell(target.name);
  const general = lazily(() => compileGeneral(compiler, node));
  const positions = compileValues(compiler, indices);
  const values = compileValues(compiler, node.values);
  return () => {
    const variable = session.scopes.find(cell);
    if (variable === undefined || variable.type === "resolution") return general();
    const at = positions();
    if (at.length > 2 || !at.every((index) => typeof index === "number")) return general();
    const given = values();
    if (given.length !== 1) assignPlace({ variable, path: [at] }, given, session);
    else store(variable, withEntry(variable.value, at, given[0], variable.isSoleOwner, session), session);
    variable.isSoleOwner = true;
    return NEXT;
  };
}

export function compileAssignment(compiler: Compiler, node: Assignment): Action {
  const [target, ...others] = node.targets;
  if (others.length > 0) return compileGeneral(compiler, node);
  if (target.kind === "name") return compileToName(compiler, target, node);
  if (target.kind === "index" && target.target.kind === "name")
    return compileToEntry(compiler, target.target, target.indices, node);
  return compileGeneral(compiler, node);
}

/** `i++` and `i--`. */
export function compileStep(compiler: Compiler, { operator, operand, span }: Postfix<Expression>): Action {
  const { session } = compiler;
  const { scopes } = session;
  const change = operator === "++" ? 1 : -1;
  const cell = scopes.cell(operand.kind === "name" ? operand.name : "");
  const builtin = session.engine.builtins.get(cell.name);
  const places = lazily(() => compilePlaces(compiler, operand));
  const add = operation(compiler, { operator: "+", span });
  return () => {
    const variable = scopes.find(cell);
    if (typeof variable?.value === "number" && Number.isSafeInteger(variable.value + change)) variable.value += change;
    else if (builtin?.isVariable)
      session.engine.call(cell.name, [single(add(session.engine.call(cell.name, []), change))]);
    else for (const place of places()) assignPlace(place, asList(add(readPlace(place, session), change)), session);
    return NEXT;
  };
}
