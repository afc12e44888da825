import type { Type } from "./types.js";

/** Integers, strings, booleans and null are JavaScript's own. */
export type Value = bigint | string | boolean | null | Thing;

let serialNumbers = 1_000_000;

/** Every other value. Two of them are `===` when they are one object, unless both `equals` and `hash` say more. */
export abstract class Thing {
  abstract readonly type: Type;
  private serialNumber: number | undefined;

  /** A 32-bit integer, the same for values that are `===`. */
  hash(): number {
    this.serialNumber ??= serialNumbers++ | 0;
    return this.serialNumber;
  }

  /** Macaulay2's `===`, for another object of the same type. */
  equals(other: Thing): boolean {
    return this === other;
  }
}

export function identical(a: Value, b: Value): boolean {
  return a === b || (a instanceof Thing && b instanceof Thing && a.type === b.type && a.equals(b));
}

export function hashOf(value: Value): number {
  switch (typeof value) {
    case "bigint":
      return Number(BigInt.asIntN(32, value));
    case "boolean":
      return value ? 444777 : 777333;
    case "string": {
      let hash = 0;
      for (let i = 0; i < value.length; i++) hash = (Math.imul(hash, 31) + value.charCodeAt(i)) | 0;
      return hash;
    }
    default:
      return value === null ? 333889 : value.hash();
  }
}

export function hashAll(values: readonly Value[]): number {
  let hash = 27449;
  for (const value of values) hash = (Math.imul(hash, 27457) + hashOf(value)) | 0;
  return hash;
}
