import { ScriptError } from "../errors.js";
import { perSession, session, symbol } from "./context.js";
import { apply, brief } from "./dispatch.js";
import { MethodFunction } from "./method-functions.js";
import { installedMethod, type Method, Methods } from "./methods.js";
import { expect } from "./parameters.js";
import {
  HashTable,
  hashTable,
  isSequence,
  list,
  M2Function,
  M2Symbol,
  sequence,
  T,
  Type,
  type Value,
  ValueMap,
} from "./values/index.js";

const methodsOfOtherKeys = perSession(() => new ValueMap<Methods>());

/** The declared result type of each method, by `(f, argument types...)`. */
export const typicalValues = perSession(() => hashTable([], T.MutableHashTable));

/** The symbols under which scripts know the methods of `new`. */
export const NEW_METHODS: Readonly<Record<string, string>> = {
  NewMethod: "new",
  NewFromMethod: "new from",
  NewOfMethod: "new of",
  NewOfFromMethod: "new of from",
};

/** The methods of a function, of an operator's symbol, of `(symbol _, symbol =)`, or under any other key. */
export function methodsOf(key: Value): Methods {
  if (key instanceof MethodFunction) return key.methods;
  if (T.Command.has(key)) return methodsOf(key.items[0]);
  if (key instanceof M2Symbol && key.type === T.Keyword) return session().methods(key.name);
  if (key instanceof M2Symbol && Object.hasOwn(NEW_METHODS, key.name)) return session().methods(NEW_METHODS[key.name]);
  if (isSequence(key) && key.items.every((item) => T.Keyword.has(item))) {
    return session().methods(key.items.map((item) => item.name).join(" "));
  }
  const methods = methodsOfOtherKeys().get(key) ?? new Methods();
  methodsOfOtherKeys().set(key, methods);
  return methods;
}

/** Installs `f`, or `ResultType => f`, and returns the function. */
export function install(key: Value, classes: readonly Value[], definition: Value): Value {
  // A functor such as `id` or `OO` may stand first, as itself.
  const [owner, ...others] = classes;
  if (owner instanceof HashTable && !(owner instanceof Type) && others.length > 0)
    return install(list([key, owner]), others, definition);
  const types = classes.map((type) => {
    if (type instanceof Type) return type;
    throw new ScriptError("expected a type, in the installation of a method", [`not ${brief(type)}`]);
  });
  const [typical, given] = T.Option.has(definition) ? definition.items : [undefined, definition];
  const f = T.Command.has(given) ? given.items[0] : given;
  if (!(f instanceof M2Function)) throw new ScriptError("expected a function, in the installation of a method");
  if (typical !== undefined) typicalValues().set(sequence([key, ...types]), typical);
  const assigns = isSequence(key) || key === symbol("<-");
  methodsOf(key).install(installedMethod(assigns ? [...types, T.Thing] : types, f, apply));
  return f;
}

export function findInstalled(key: Value, classes: readonly Value[]): Method | undefined {
  return methodsOf(key).find(classes.map((type) => expect(T.Type, type, "each argument after the first")));
}
