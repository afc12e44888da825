import { identical, Thing, type Value } from "./thing.js";

/** A map whose keys are compared with Macaulay2's `===`. It iterates in the order of insertion. */
export class ValueMap<T = Value> {
  private readonly entries = new Map<Value, T>();
  /** The stored keys that are objects, by hash code: an equal object finds its stored twin here. */
  private twins: Map<number, Thing[]> | undefined;

  constructor(entries: Iterable<readonly [Value, T]> = []) {
    for (const [key, value] of entries) this.set(key, value);
  }

  get size(): number {
    return this.entries.size;
  }

  get(key: Value): T | undefined {
    const value = this.entries.get(key);
    if (value !== undefined || !(key instanceof Thing)) return value;
    const twin = this.twinOf(key);
    return twin && this.entries.get(twin);
  }

  has(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  set(key: Value, value: T): void {
    const isNewObject = key instanceof Thing && !this.entries.has(key);
    this.entries.set(isNewObject ? this.intern(key) : key, value);
  }

  delete(key: Value): void {
    const twin = key instanceof Thing ? this.twinOf(key) : undefined;
    this.entries.delete(twin ?? key);
    if (!twin) return;
    const bucket = this.twins?.get(twin.hash());
    bucket?.splice(bucket.indexOf(twin), 1);
  }

  keys(): Value[] {
    return [...this.entries.keys()];
  }

  [Symbol.iterator](): IterableIterator<[Value, T]> {
    return this.entries.entries();
  }

  private twinOf(key: Thing): Thing | undefined {
    return this.twins?.get(key.hash())?.find((stored) => identical(stored, key));
  }

  private intern(key: Thing): Thing {
    this.twins ??= new Map();
    const hash = key.hash();
    const bucket = this.twins.get(hash);
    const twin = bucket?.find((stored) => identical(stored, key));
    if (twin) return twin;
    if (bucket) bucket.push(key);
    else this.twins.set(hash, [key]);
    return key;
  }
}
