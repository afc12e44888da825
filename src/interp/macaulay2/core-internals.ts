// The helpers that packages import from Core's private dictionary, where their names say what they do.

import { ScriptError } from "../errors.js";
import { call, operate } from "./dispatch.js";
import { expect, Items } from "./parameters.js";
import { list, M2Symbol, NativeFunction, splice, T, type Value } from "./values/index.js";

const presentItems = (items: Value): Value[] => expect(Items, items).filter((item) => item !== null);
const isListOfIntegers = (value: Value): boolean => T.List.has(value) && value.items.every((item) => T.ZZ.has(item));

function joinMatrices(operator: "|" | "||", matrices: Value): Value {
  const items = presentItems(matrices);
  if (items.length === 0) throw new ScriptError("expected at least one matrix");
  return items.reduce((joined, next) => operate(operator, joined, next));
}

const HELPERS: Readonly<Record<string, (argument: Value) => Value>> = {
  concatCols: (matrices) => joinMatrices("|", matrices),
  concatRows: (matrices) => joinMatrices("||", matrices),
  concatBlocks: (blocks) => call("matrix", blocks),
  isListOfIntegers,
  isListOfListsOfIntegers: (value) => T.List.has(value) && value.items.every(isListOfIntegers),
  listZZ: (items) => list(splice(expect(Items, items)).map((item) => expect(T.ZZ, item, "each item"))),
  nonnull: (items) => expect(T.BasicList, items).with(presentItems(items)),
};

export function coreHelper(name: string): M2Symbol | undefined {
  if (!Object.hasOwn(HELPERS, name)) return undefined;
  const helper = new M2Symbol(name);
  helper.value = new NativeFunction(HELPERS[name]);
  return helper;
}
