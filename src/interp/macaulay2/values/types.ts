import { perSession } from "../context.js";
import type { M2Function } from "./functions.js";
import { type Fields, HashTable } from "./hash-table.js";
import type { List } from "./lists.js";
import type { Net } from "./net.js";
import type { InfiniteNumber, RationalNumber } from "./numbers.js";
import type { IndexedVariable, IndexedVariableTable, M2Symbol } from "./symbols.js";
import type { Value } from "./thing.js";
import { ValueMap } from "./value-map.js";

/** An argument of a built-in: the types that it accepts, and what the built-in's function receives for it. */
export interface Parameter<Received> {
  readonly types: readonly Type[];
  receive(value: Value): Received;
}

export interface TypeTraits {
  /** Whether the entries of its instances can be assigned. */
  readonly mutable?: boolean;
  /** Whether an instance takes the name of the first global variable that it is assigned to, and `use` is applied. */
  readonly named?: boolean;
  /** Whether its instances have a TypeScript class of their own, so that `new` cannot make them from entries. */
  readonly native?: boolean;
  /** The number of items of its instances, where that is fixed. */
  readonly length?: number;
}

/** A Macaulay2 type. `Instance` is what represents its instances. A ring is a type, whose instances are its elements. */
export class Type<Instance extends Value = Value> extends HashTable implements Parameter<Instance> {
  /** Itself, its parent, and so on up to Thing. */
  readonly ancestors: readonly Type[];
  readonly isMutable: boolean;
  readonly isNative: boolean;
  readonly namesInstances: boolean;
  readonly fixedLength: number | undefined;

  constructor(
    metatype: Type | undefined,
    readonly parent: Type | undefined,
    traits: TypeTraits = {},
  ) {
    super(metatype);
    this.ancestors = [this, ...(parent?.ancestors ?? [])];
    this.isMutable = traits.mutable ?? parent?.isMutable ?? false;
    this.fixedLength = traits.length ?? parent?.fixedLength;
    this.isNative = traits.native ?? parent?.isNative ?? false;
    this.namesInstances = traits.named ?? parent?.namesInstances ?? false;
  }

  get types(): readonly Type[] {
    return [this];
  }

  /** Dispatch has checked the type, and a type fixes the representation of its instances. */
  receive(value: Value): Instance {
    return value as Instance;
  }

  /** A parameter that accepts this type, and hands over `convert` of the argument. */
  as<Received>(convert: (value: Instance) => Received): Parameter<Received> {
    return { types: this.types, receive: (value) => convert(this.receive(value)) };
  }

  /** The first parameter of a method of `new`, which dispatches on the type itself and not on its class. */
  get itself(): Parameter<Type> {
    return { types: this.types, receive: (value) => T.Type.receive(value) };
  }

  inherits(ancestor: Type): boolean {
    return this.ancestors.includes(ancestor);
  }

  /** Whether a value is an instance of this type or of a descendant. */
  has(value: Value): value is Instance {
    return classOf(value).inherits(this);
  }

  /** The entry of the nearest ancestor that has one under this key. */
  inherited(key: Value): Value | undefined {
    for (const ancestor of this.ancestors) {
      const value = ancestor.table.get(key);
      if (value !== undefined) return value;
    }
    return undefined;
  }
}

const builtinTables = perSession(() => new Map<Type, ValueMap>());

/** Sessions share these objects, so what a script stores in one is kept with its session. */
export class BuiltinType<Instance extends Value = Value> extends Type<Instance> {
  constructor(
    readonly name: string,
    parent: Type | undefined,
    private readonly details: TypeDetails,
  ) {
    super(undefined, parent, details);
  }

  /** Type is its own class, so this is looked up late. */
  override get type(): Type {
    return this.details.metatype?.() ?? T.Type;
  }

  /** What prose calls an instance: "hash table". */
  get synonym(): string | undefined {
    return this.details.synonym;
  }

  override get table(): ValueMap {
    const table = builtinTables().get(this) ?? new ValueMap();
    builtinTables().set(this, table);
    return table;
  }

  protected override fields(): Fields {
    return { synonym: () => this.synonym ?? `object of class ${this.name}` };
  }
}

interface TypeDetails extends TypeTraits {
  readonly synonym?: string;
  /** Its class, where that is not Type. */
  readonly metatype?: () => Type;
}

export const builtinTypes = new Map<string, Type>();

/** Defines a global type. Call it once, at the top level of a module. */
export function defineType<Instance extends Value>(
  name: string,
  parent: Type | undefined,
  details: TypeDetails = {},
): Type<Instance> {
  const type = new BuiltinType<Instance>(name, parent, details);
  builtinTypes.set(name, type);
  return type;
}

const thing = defineType<Value>("Thing", undefined, { synonym: "thing" });
const hashTable = defineType<HashTable>("HashTable", thing, { synonym: "hash table" });
const mutableHashTable = defineType<HashTable>("MutableHashTable", hashTable, {
  synonym: "mutable hash table",
  mutable: true,
});
const type = defineType<Type>("Type", mutableHashTable, { synonym: "type", named: true });
const ring = defineType<Type>("Ring", type, { synonym: "ring" });
const engineRing = defineType<Type>("EngineRing", ring, { synonym: "engine ring" });
const fractionField = defineType<Type>("FractionField", engineRing, { synonym: "fraction field" });
const number = defineType<Value>("Number", thing, { synonym: "number" });
const basicList = defineType<List>("BasicList", thing, { synonym: "basic list" });
const visibleList = defineType<List>("VisibleList", basicList, { synonym: "visible list" });
const net = defineType<Net | string>("Net", thing, { synonym: "net", native: true });
const symbol = defineType<M2Symbol>("Symbol", thing, { synonym: "symbol", native: true });
const anyFunction = defineType<M2Function>("Function", thing, { synonym: "function", native: true, named: true });
const functionClosure = defineType<M2Function>("FunctionClosure", anyFunction, { synonym: "function closure" });
const compiledClosure = defineType<M2Function>("CompiledFunctionClosure", anyFunction, {
  synonym: "compiled function closure",
});
const virtualTally = defineType<HashTable>("VirtualTally", hashTable, { synonym: "virtual tally" });
const tally = defineType<HashTable>("Tally", virtualTally, { synonym: "tally" });
const selfInitializingType = defineType<Type>("SelfInitializingType", type, { synonym: "self initializing type" });

/** The types of the language itself. */
export const T = {
  Thing: thing,
  Nothing: defineType<null>("Nothing", thing, { native: true }),
  Boolean: defineType<boolean>("Boolean", thing, { synonym: "Boolean value", native: true }),
  Number: number,
  ZZ: defineType<bigint>("ZZ", number, { synonym: "integer", native: true, metatype: () => ring }),
  QQ: defineType<RationalNumber>("QQ", number, {
    synonym: "rational number",
    native: true,
    metatype: () => ring,
  }),
  InfiniteNumber: defineType<InfiniteNumber>("InfiniteNumber", number, { synonym: "infinite number", native: true }),
  Net: net,
  String: defineType<string>("String", net, { synonym: "string" }),
  Symbol: symbol,
  Keyword: defineType<M2Symbol>("Keyword", symbol, { synonym: "keyword" }),
  IndexedVariable: defineType<IndexedVariable>("IndexedVariable", basicList, {
    synonym: "indexed variable",
    native: true,
  }),
  IndexedVariableTable: defineType<IndexedVariableTable>("IndexedVariableTable", mutableHashTable, {
    synonym: "indexed variable table",
    native: true,
  }),
  BasicList: basicList,
  VisibleList: visibleList,
  List: defineType<List>("List", visibleList, { synonym: "list" }),
  Sequence: defineType<List>("Sequence", visibleList, { synonym: "sequence" }),
  Array: defineType<List>("Array", visibleList, { synonym: "array" }),
  AngleBarList: defineType<List>("AngleBarList", visibleList, { synonym: "angle bar list" }),
  MutableList: defineType<List>("MutableList", basicList, { synonym: "mutable list", mutable: true }),
  Command: defineType<List>("Command", basicList, {
    synonym: "command",
    length: 1,
    named: true,
    metatype: () => selfInitializingType,
  }),
  Option: defineType<List>("Option", basicList, { synonym: "option", length: 2 }),
  HashTable: hashTable,
  MutableHashTable: mutableHashTable,
  CacheTable: defineType<HashTable>("CacheTable", mutableHashTable, { synonym: "cache table" }),
  OptionTable: defineType<HashTable>("OptionTable", hashTable, { synonym: "option table" }),
  VirtualTally: virtualTally,
  Tally: tally,
  Set: defineType<HashTable>("Set", tally, { synonym: "set" }),
  Type: type,
  SelfInitializingType: selfInitializingType,
  Ring: ring,
  EngineRing: engineRing,
  FractionField: fractionField,
  Function: anyFunction,
  FunctionClosure: functionClosure,
  CompiledFunction: defineType<M2Function>("CompiledFunction", anyFunction, { synonym: "compiled function" }),
  CompiledFunctionClosure: compiledClosure,
  MethodFunction: defineType<M2Function>("MethodFunction", compiledClosure, { synonym: "method function" }),
  MethodFunctionSingle: defineType<M2Function>("MethodFunctionSingle", compiledClosure),
  MethodFunctionBinary: defineType<M2Function>("MethodFunctionBinary", compiledClosure),
  MethodFunctionWithOptions: defineType<M2Function>("MethodFunctionWithOptions", functionClosure),
};

export function classOf(value: Value): Type {
  switch (typeof value) {
    case "object":
      return value === null ? T.Nothing : value.type;
    case "bigint":
      return T.ZZ;
    case "string":
      return T.String;
    default:
      return T.Boolean;
  }
}
