import { sequence } from "./lists.js";
import type { M2Symbol } from "./symbols.js";
import { Thing, type Value } from "./thing.js";
import { T, type Type } from "./types.js";

export abstract class M2Function extends Thing {
  /** The global variable that it was first assigned to. */
  boundTo: M2Symbol | undefined;

  /** Several arguments arrive as one sequence. */
  abstract call(argument: Value): Value;

  callWith(...values: Value[]): Value {
    return this.call(sequence(values));
  }
}

/** A function that a built-in returns. */
export class NativeFunction extends M2Function {
  constructor(
    readonly call: (argument: Value) => Value,
    readonly type: Type = T.FunctionClosure,
  ) {
    super();
  }
}
