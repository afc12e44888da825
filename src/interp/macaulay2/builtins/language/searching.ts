import { builtin, on, type Signature, topic } from "../../declarations.js";
import { entry } from "../../evaluator/indexing.js";
import { breakable } from "../../evaluator/jumps.js";
import { iterate } from "../../iteration.js";
import { expect, Int, Items, oneOf, Predicate } from "../../parameters.js";
import {
  classOf,
  type HashTable,
  hashTable,
  identical,
  List,
  list,
  type M2Function,
  sequence,
  setOf,
  T,
  type Value,
  ValueMap,
} from "../../values/index.js";
import { keysOf } from "./hash-tables.js";
import { IteratorType, iteratorOver } from "./iterators.js";
import { zip } from "./lists.js";
import { Counted } from "./mapping.js";

type Test = (value: Value) => boolean;

const AnyItems = T.BasicList.as(({ items }) => items);

function selected<Item>(items: readonly Item[], test: (item: Item) => boolean, most: number): Item[] {
  const found: Item[] = [];
  for (let i = 0; i < items.length && found.length < most; i++) {
    if (test(items[i])) found.push(items[i]);
  }
  return found;
}

const selectEntries = (table: HashTable, test: Test, most = table.size): Value =>
  hashTable(
    selected(table.pairs(), ([key, value]) => test(table.type.inherits(T.Set) ? key : value), most),
    table.type,
  );

function* lazilySelected(source: Value, test: Test): Generator<Value> {
  for (const value of iterate(source)) {
    if (test(value)) yield value;
  }
}

/** The ways to call `any`, given the answer that decides; `all` is decided by false. */
function quantifier(decisive: boolean): Signature[] {
  const over = (items: readonly Value[], test: Test): Value =>
    breakable(() => items.some((item) => test(item) === decisive) === decisive);
  return [
    on([AnyItems, Predicate], over),
    on([T.ZZ, Predicate], (n, test) => {
      for (let i = 0n; i < n; i++) {
        if (test(i) === decisive) return decisive;
      }
      return !decisive;
    }),
    on([AnyItems, AnyItems, Predicate], (a, b, test) => over(zip(a, b).map(sequence), test)),
    on([T.HashTable, Predicate], (table, test) => over(table.pairs().map(sequence), test)),
  ];
}

function position(items: readonly Value[], test: Test, reverse: Value): Value {
  const index = expect(T.Boolean, reverse, "Reverse") ? items.findLastIndex(test) : items.findIndex(test);
  return index < 0 ? null : BigInt(index);
}

function partitioned(
  f: M2Function,
  items: readonly Value[],
  keys: readonly Value[],
  make: (items: Value[]) => Value,
): Value {
  const parts = new ValueMap<Value[]>(keys.map((key) => [key, []]));
  for (const item of items) {
    const key = f.call(item);
    const part = parts.get(key) ?? [];
    if (part.push(item) === 1) parts.set(key, part);
  }
  return hashTable([...parts].map(([key, part]) => [key, make(part)]));
}

function partition(f: M2Function, source: List | HashTable, keys: readonly Value[] = []): Value {
  if (source instanceof List) return partitioned(f, source.items, keys, (part) => source.with(part));
  return partitioned(f, keysOf(source), keys, (part) =>
    hashTable(
      part.map((key) => [key, entry(source, key)]),
      source.type,
    ),
  );
}

function sublists(source: List, test: Test, onRun: M2Function | null = null, onOther: M2Function | null = null): Value {
  const runs: (Value[] | { other: Value })[] = [];
  for (const item of source.items) {
    const last = runs.at(-1);
    if (!test(item)) runs.push({ other: item });
    else if (Array.isArray(last)) last.push(item);
    else runs.push([item]);
  }
  const through = (f: M2Function | null, value: Value): Value => (f ? f.call(value) : value);
  return list(runs.map((run) => (Array.isArray(run) ? through(onRun, source.with(run)) : through(onOther, run.other))));
}

const MaybeFunction = oneOf(T.Function, T.Nothing);
const Partitionable = oneOf(T.VisibleList, T.VirtualTally);

export const searching = topic("Functions on lists", [
  builtin({
    name: "select",
    help: "The items that satisfy a condition, or the first n of them.",
    example: "select({1, 2, 3, 4}, even)",
    methods: [
      on([T.BasicList, Predicate], (value, test) => value.with(value.items.filter(test))),
      on([T.BasicList, T.Type], (value, type) => value.with(value.items.filter((item) => type.has(item)))),
      on([Int, T.BasicList, Predicate], (most, value, test) => value.with(selected(value.items, test, most))),
      on([Counted, Predicate], (items, test) => list(items.filter(test))),
      on([T.HashTable, Predicate], (table, test) => selectEntries(table, test)),
      on([Int, T.HashTable, Predicate], (most, table, test) => selectEntries(table, test, most)),
      on([oneOf(T.Thing, IteratorType), Predicate], (source, test) =>
        iteratorOver(lazilySelected(source, test), source),
      ),
    ],
  }),
  builtin({
    name: "any",
    help: "Whether some item satisfies a condition.",
    example: "any({1, 2, 3}, even)",
    methods: [...quantifier(true)],
  }),
  builtin({
    name: "all",
    help: "Whether every item satisfies a condition.",
    example: "all({1, 2, 3}, even)",
    methods: [...quantifier(false)],
  }),
  builtin({
    name: "number",
    help: "How many items satisfy a condition.",
    example: "number(1..100, isPrime)",
    methods: [on([oneOf(AnyItems, Counted), Predicate], (items, test) => BigInt(items.filter(test).length))],
  }),
  builtin({
    name: "position",
    help: "The position of the first item that satisfies a condition, or null.",
    example: "position({1, 3, 4}, even)",
    methods: [
      on([Items, Predicate], { Reverse: false }, (items, test, options) => position(items, test, options.Reverse)),
      on([Items, Items, Predicate], { Reverse: false }, (a, b, test, options) =>
        position(zip(a, b).map(sequence), test, options.Reverse),
      ),
    ],
  }),
  builtin({
    name: "positions",
    help: "The positions of the items that satisfy a condition.",
    example: "positions({1, 2, 4}, even)",
    methods: [
      on([AnyItems, Predicate], (items, test) => list(items.flatMap((item, i) => (test(item) ? [BigInt(i)] : [])))),
    ],
  }),
  builtin({
    name: "member",
    synonyms: ["isMember"],
    help: "Whether a value is an item of a list or a set, by `===`.",
    example: "member(2, {1, 2})",
    methods: [
      on([T.Thing, Items], (value, items) => items.some((item) => identical(item, value))),
      on([T.Thing, T.Set], (value, set) => set.table.has(value)),
    ],
  }),
  builtin({
    name: "delete",
    help: "A list without any copy of a value.",
    example: "delete(2, {1, 2, 3, 2})",
    methods: [
      on([T.Thing, T.BasicList], (value, source) =>
        source.with(source.items.filter((item) => !identical(item, value))),
      ),
    ],
  }),
  builtin({
    name: "unique",
    help: "A list without its repeated items.",
    example: "unique {3, 1, 3}",
    methods: [on([T.VisibleList], ({ items }) => list(setOf(items).table.keys()))],
  }),
  builtin({
    name: "same",
    help: "Whether all the items are the same.",
    example: "same {1, 1, 1}",
    methods: [on([AnyItems], (items) => items.every((item) => identical(item, items[0])))],
  }),
  builtin({
    name: "uniform",
    help: "Whether all the items have one class.",
    example: "uniform {1, 1/2}",
    methods: [on([AnyItems], (items) => items.every((item) => classOf(item) === classOf(items[0])))],
  }),
  builtin({
    name: "partition",
    help: "The items, grouped by a function's value.",
    example: "partition(even, {1, 2, 3})",
    methods: [
      on([T.Function, Partitionable], (f, source) => partition(f, source)),
      on([T.Function, Partitionable, Items], partition),
    ],
  }),
  builtin({
    name: "sublists",
    help: "A list with each run of items that satisfy a condition gathered into one.",
    example: "sublists({1, 3, 4, 5}, odd)",
    methods: [
      on([T.VisibleList, Predicate], (source, test) => sublists(source, test)),
      on([T.VisibleList, Predicate, MaybeFunction], (source, test, f) => sublists(source, test, f)),
      on([T.VisibleList, Predicate, MaybeFunction, MaybeFunction], sublists),
    ],
  }),
]);
