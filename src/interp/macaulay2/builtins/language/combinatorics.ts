import { binomial, factorial } from "../../../../algebra/coefficients/integer-functions.js";
import { subsets } from "../../../../algebra/modules/subsets.js";
import { tick } from "../../../../algebra/runtime/monitor.js";
import { ScriptError } from "../../../errors.js";
import { builtin, extend, on, topic } from "../../declarations.js";
import { entry } from "../../evaluator/indexing.js";
import { expect, Int, Ints, oneOf } from "../../parameters.js";
import {
  checkLength,
  defineType,
  identical,
  integerList,
  List,
  list,
  setOf,
  T,
  type Value,
} from "../../values/index.js";
import { keysOf } from "./hash-tables.js";
import { below } from "./ranges.js";

const PartitionType = defineType<List>("Partition", T.BasicList, { synonym: "partition" });

/** Refuses to list more things than a list can hold, before any work is done. */
function checkCount(count: bigint): void {
  tick(checkLength(count));
}

/** In colexicographic order: those without the last item come first. */
function subsetsOfSize(items: readonly Value[], size: number): Value[][] {
  if (size < 0) return [];
  checkCount(binomial(BigInt(items.length), BigInt(size)));
  return subsets(items.length, size).map((indices) => indices.map((i) => items[i]));
}

function allSubsets(items: readonly Value[]): Value[][] {
  checkCount(1n << BigInt(items.length));
  return items.reduce<Value[][]>((found, item) => found.concat(found.map((subset) => [...subset, item])), [[]]);
}

/** The arrangements in the lexicographic order of positions. With `distinct`, equal items are not told apart. */
function arrangements(items: readonly Value[], distinct: boolean): Value[][] {
  if (items.length === 0) return [[]];
  if (!distinct) checkLength(factorial(BigInt(items.length)));
  tick(items.length);
  return items.flatMap((item, i) => {
    if (distinct && items.slice(0, i).some((earlier) => identical(earlier, item))) return [];
    return arrangements(items.toSpliced(i, 1), distinct).map((rest) => [item, ...rest]);
  });
}

function partitions(n: number, largest: number): bigint[][] {
  if (n === 0) return [[]];
  const found: bigint[][] = [];
  for (let first = Math.min(n, largest); first >= 1; first--) {
    for (const rest of partitions(n - first, first)) found.push([BigInt(first), ...rest]);
    tick(found.length);
  }
  return found;
}

/** The ways to write n as an ordered sum of so many non-negative integers, the last one growing slowest. */
function compositions(parts: number, n: number): bigint[][] {
  if (parts <= 0 || n < 0) return parts === 0 && n === 0 ? [[]] : [];
  if (parts === 1) return [[BigInt(n)]];
  checkCount(binomial(BigInt(n + parts - 1), BigInt(n)));
  return Array.from({ length: n + 1 }, (_, last) =>
    compositions(parts - 1, n - last).map((rest) => [...rest, BigInt(last)]),
  ).flat();
}

function inversePermutation(images: readonly number[]): Value {
  const inverse = new Array<number>(images.length).fill(-1);
  for (const [i, image] of images.entries()) inverse[image] = i;
  if (inverse.length !== images.length || inverse.includes(-1))
    throw new ScriptError("expected a permutation of 0 to n - 1");
  return integerList(inverse);
}

const Ground = oneOf(
  T.VisibleList,
  T.ZZ.as((n) => list(below(n))),
);
function asPartitions(n: number, largest: number): Value {
  const counts = new Array<number>(checkLength(n + 1)).fill(0).fill(1, 0, 1);
  for (let part = 1; part <= Math.min(n, largest); part++) {
    for (let sum = part; sum <= n; sum++) counts[sum] += counts[sum - part];
    checkLength(counts[n]);
  }
  return list(partitions(n, largest).map((parts) => new List(PartitionType, parts)));
}

export const combinatorics = topic("Combinatorics", [
  builtin({
    name: "subsets",
    help: "All the subsets of a list, a set or 0 to n - 1, or those of one size.",
    example: "subsets({a, b, c}, 2)",
    methods: [
      on([Ground], ({ items }) => list(allSubsets(items).map(list))),
      on([Ground, Int], ({ items }, size) => list(subsetsOfSize(items, size).map(list))),
      on([T.Set], (set) => list(allSubsets(keysOf(set)).map(setOf))),
      on([T.Set, Int], (set, size) => list(subsetsOfSize(keysOf(set), size).map(setOf))),
    ],
  }),
  builtin({
    name: "permutations",
    help: "All the orderings of a list, or of 0 to n - 1.",
    example: "permutations 3",
    methods: [on([Ground], (ground) => list(arrangements(ground.items, false).map((items) => ground.with(items))))],
  }),
  builtin({
    name: "uniquePermutations",
    help: "The distinct orderings of a list.",
    example: "uniquePermutations {a, a, b}",
    methods: [on([Ground], (ground) => list(arrangements(ground.items, true).map((items) => ground.with(items))))],
  }),
  builtin({
    name: "inversePermutation",
    help: "The inverse of a permutation of 0 to n - 1.",
    example: "inversePermutation {1, 2, 0}",
    methods: [on([Ints], inversePermutation)],
  }),
  builtin({
    name: "partitions",
    help: "The partitions of an integer, or those with no part above a bound.",
    example: "partitions 4",
    methods: [on([Int], (n) => asPartitions(n, n)), on([Int, Int], asPartitions)],
  }),
  builtin({
    name: "compositions",
    help: "The lists of k non-negative integers whose sum is n.",
    example: "compositions(2, 3)",
    methods: [
      on([Int, Int], (parts, n) => list(compositions(parts, n).map(list))),
      on([Int], (n) => list(compositions(n, n).map(list))),
    ],
  }),
  builtin({
    name: "conjugate",
    help: "The transposed partition.",
    example: "conjugate new Partition from {3, 1}",
    methods: [
      on([PartitionType], (partition) => {
        const parts = partition.items.map((part) => expect(Int, part, "each part"));
        return partition.with(below(BigInt(parts[0] ?? 0)).map((i) => BigInt(parts.filter((part) => part > i).length)));
      }),
    ],
  }),
  extend("_", on([PartitionType, T.ZZ], entry)),
]);
