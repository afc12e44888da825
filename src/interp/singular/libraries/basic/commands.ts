import type { Builtin, Overload } from "../../declaration.js";
import type { Session } from "../../session.js";
import { NONE, type Value } from "../../values/values.js";

/** The single result of a kernel command, an operator or a visible procedure. */
export function call(session: Session, name: string, ...args: Value[]): Value {
  const result = session.engine.call(name, args);
  return Array.isArray(result) ? (result[0] ?? NONE) : result;
}

/** Declares procedures whose examples are one call each, after a shared `setting`. */
export function declarer(setting: string) {
  return (name: string, help: string, exampleArguments: string, ...overloads: Overload[]): Builtin => ({
    name,
    help,
    example: `${setting} ${name}(${exampleArguments});`.trim(),
    overloads,
  });
}

/** Negative, zero or positive, by Singular's own `<`. */
export function compare(a: Value, b: Value, session: Session): number {
  return Number(call(session, ">", a, b)) - Number(call(session, "<", a, b));
}
