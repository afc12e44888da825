import type { Location, Span } from "../../../lexer/source.js";
import type { Expression } from "../../../parser/ast/macaulay2.js";
import { ScriptError } from "../../errors.js";
import type { Value } from "../values/index.js";
import { located } from "./jumps.js";
import type { Frame, Scope } from "./scopes.js";

/** An expression, compiled. */
export type Code = (frame: Frame) => Value;

/**
 * What the consumer of some code does with its result.
 * - `value`: uses it, so a jump must be thrown.
 * - `checked`: looks for a `Jump` first.
 * - `tail`: the same, and otherwise returns it from the function.
 */
export type Position = "value" | "checked" | "tail";

/** The work of one iteration or call, in the monitor's units. */
export const STEP_WORK = 20;

export interface Compiler {
  readonly scope: Scope;
  compile(node: Expression, position?: Position): Code;
  within(scope: Scope): Compiler;
  at(span: Span): Location;
}

export function errorAt(location: Location, message: string, hints?: readonly string[]): ScriptError {
  const error = new ScriptError(message, hints);
  error.location = location;
  return error;
}

/** Code whose errors point here, unless they already point somewhere. */
export function locating(location: Location, code: Code): Code {
  return (frame) => {
    try {
      return code(frame);
    } catch (thrown) {
      throw located(thrown, location);
    }
  };
}

export function compileCondition(compiler: Compiler, node: Expression): (frame: Frame) => boolean {
  const code = compiler.compile(node);
  const location = compiler.at(node.span);
  return (frame) => {
    const value = code(frame);
    if (value === true || value === false) return value;
    throw errorAt(location, "expected true or false", node.kind === "assignment" ? ["= assigns; == compares"] : []);
  };
}
