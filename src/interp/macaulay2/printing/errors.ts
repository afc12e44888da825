import { Interrupted } from "../../../algebra/runtime/errors.js";
import { describeLocation, errorHelp, toScriptError } from "../../diagnostics.js";
import { ScriptError } from "../../errors.js";
import { Jump } from "../evaluator/jumps.js";

function errorFor(thrown: unknown): ScriptError {
  if (thrown instanceof Interrupted) return new ScriptError(thrown.message);
  if (!(thrown instanceof Jump)) return toScriptError(thrown);
  const error = new ScriptError(`unhandled ${thrown.word} command`);
  error.location = thrown.location;
  return error;
}

/** Macaulay2's first line, and our help under it. */
export function errorReport(thrown: unknown): string {
  const error = errorFor(thrown);
  const first = `${error.location ? `${describeLocation(error.location)}: ` : ""}error: ${error.message}`;
  return `${[first, ...errorHelp(error).map((help) => `  ${help}`)].join("\n")}\n`;
}
