import type { Location } from "../lexer/source.js";

export interface CallFrame {
  readonly name: string;
  readonly calledAt: Location | undefined;
}

/** An error in a user's program. The evaluator fills in the location and the calls as it unwinds. */
export class ScriptError extends Error {
  override readonly name = "ScriptError";
  location: Location | undefined;
  /** The user's functions under way, innermost first. */
  readonly calls: CallFrame[] = [];

  constructor(
    message: string,
    /** Lines of help: the nearest name, the signatures that exist. */
    readonly hints: readonly string[] = [],
  ) {
    super(message);
  }
}
