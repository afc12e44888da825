import { ScriptError } from "../../errors.js";
import { HashTable } from "./hash-table.js";
import { List } from "./lists.js";
import { hashOf, Thing, type Value } from "./thing.js";
import { T, type Type } from "./types.js";

const HASH_OF_A = 9899086;

/** A name with a place for its value. Until it is assigned, a global symbol is its own value. */
export class M2Symbol extends Thing {
  value: Value = this;
  isProtected = false;
  /** The feature that crunode would need to give this built-in name its value. */
  lacking: string | undefined;

  constructor(
    readonly name: string,
    readonly type: Type = T.Symbol,
  ) {
    super();
  }

  /** Single letters follow one another, as in Macaulay2, so that tables list them in the same order. */
  override hash(): number {
    return this.name.length === 1 ? HASH_OF_A + this.name.charCodeAt(0) - 97 : hashOf(this.name);
  }

  get(): Value {
    return this.value;
  }

  /** Sets the value, as `<-` does: no assignment hook runs. */
  assign(value: Value): void {
    if (this.isProtected) throw new ScriptError(`assignment to protected variable '${this.name}'`);
    this.value = value;
  }
}

/** What a symbol's value becomes once one of its indexed variables is assigned. */
export class IndexedVariableTable extends HashTable {
  constructor(readonly base: M2Symbol) {
    super(T.IndexedVariableTable);
  }
}

/** The values of each symbol's indexed variables. They outlive other assignments to the symbol. */
const indexedValues = new WeakMap<M2Symbol, IndexedVariableTable>();

/** `x_i`. */
export class IndexedVariable extends List {
  constructor(
    readonly base: M2Symbol,
    readonly index: Value,
  ) {
    super(T.IndexedVariable, [base, index]);
  }

  get(): Value {
    const value = indexedValues.get(this.base)?.get(this.index);
    return value === undefined ? this : value;
  }

  assign(value: Value): void {
    const table = indexedValues.get(this.base) ?? new IndexedVariableTable(this.base);
    this.base.assign(table);
    indexedValues.set(this.base, table);
    table.set(this.index, value);
  }
}

/** What can name a variable of a ring. */
export type Variable = M2Symbol | IndexedVariable;
