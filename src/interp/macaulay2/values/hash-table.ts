import { symbol } from "../context.js";
import type { M2Symbol } from "./symbols.js";
import { hashOf, identical, Thing, type Value } from "./thing.js";
import type { Type } from "./types.js";
import { ValueMap } from "./value-map.js";

/** Keys whose values are computed on demand, by the name of the symbol: `R.generators`, `C.dd`. */
export type Fields = Readonly<Record<string, () => Value>>;

export type Pair = readonly [key: Value, value: Value];

const NO_FIELDS: Fields = {};

export class HashTable extends Thing {
  /** The global variable that it was first assigned to, where its type names its instances. */
  boundTo: M2Symbol | undefined;
  private stored: ValueMap | undefined;

  constructor(
    /** Undefined only in a subclass that overrides `type`. */
    private readonly givenType: Type | undefined,
    table?: ValueMap,
  ) {
    super();
    this.stored = table;
    // A serial number tells the age of a mutable table.
    if (givenType?.isMutable) this.serialHash();
  }

  get type(): Type {
    if (!this.givenType) throw new Error("a hash table has no type");
    return this.givenType;
  }

  /** The stored entries, without the computed ones. */
  get table(): ValueMap {
    this.stored ??= new ValueMap();
    return this.stored;
  }

  get size(): number {
    return this.table.size + this.computedKeys().length;
  }

  protected fields(): Fields {
    return NO_FIELDS;
  }

  get(key: Value): Value | undefined {
    const value = this.table.get(key);
    if (value !== undefined || !(key instanceof Thing && "name" in key && typeof key.name === "string")) return value;
    const fields = this.fields();
    return Object.hasOwn(fields, key.name) ? fields[key.name]() : undefined;
  }

  /** What `table#key = value` does, once the table is known to be mutable. */
  set(key: Value, value: Value): void {
    this.table.set(key, value);
  }

  /** The entries in Macaulay2's order: by the low bits of the keys' hash codes. */
  pairs(): Pair[] {
    return inBucketOrder(this.storedPairs());
  }

  /** The entries in the order of their insertion, which is cheaper, and which a copy should keep. */
  storedPairs(): Pair[] {
    const computed = this.computedKeys().map((key): Pair => [key, this.fields()[key.name]()]);
    return [...this.table, ...computed];
  }

  override hash(): number {
    if (this.type.isMutable) return super.hash();
    let hash = 0;
    for (const [key, value] of this.table) hash = (hash + Math.imul(hashOf(key), 48892373) + hashOf(value)) | 0;
    return hash;
  }

  override equals(other: Thing): boolean {
    if (this.type.isMutable || !(other instanceof HashTable) || other.table.size !== this.table.size) return false;
    return [...this.table].every(([key, value]) => {
      const counterpart = other.table.get(key);
      return counterpart !== undefined && identical(value, counterpart);
    });
  }

  /** The identity of the object, for subclasses whose stored entries do not describe them. */
  protected serialHash(): number {
    return super.hash();
  }

  private computedKeys(): M2Symbol[] {
    return Object.keys(this.fields())
      .map(symbol)
      .filter((key) => !this.table.has(key));
  }
}

/** Replays the insertions into a table of chained buckets that doubles when it is three quarters full. */
function inBucketOrder(pairs: readonly Pair[]): Pair[] {
  const hashes = pairs.map(([key]) => hashOf(key));
  // The indices of the pairs, each bucket's in the order of their arrival: its chain, backwards.
  let arrivals: number[] = [];
  let buckets = 4;
  const chained = (): number[] =>
    arrivals.reverse().sort((i, j) => (hashes[i] & (buckets - 1)) - (hashes[j] & (buckets - 1)));
  for (let i = 0; i < pairs.length; i++) {
    if (4 * i === 3 * buckets) {
      arrivals = chained();
      buckets *= 2;
    }
    arrivals.push(i);
  }
  return chained().map((i) => pairs[i]);
}
