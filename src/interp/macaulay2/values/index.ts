// The values of the language, for built-ins to import from one place.
export { M2Function, NativeFunction } from "./functions.js";
export { type Fields, HashTable, type Pair } from "./hash-table.js";
export * from "./lists.js";
export * from "./net.js";
export * from "./numbers.js";
export * from "./symbols.js";
export * from "./tables.js";
export * from "./thing.js";
export { classOf, defineType, type Parameter, T, Type } from "./types.js";
export { ValueMap } from "./value-map.js";
