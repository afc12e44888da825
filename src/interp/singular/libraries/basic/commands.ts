import type { Session } from "../../session.js";
import { NONE, type Value } from "../../values/values.js";

/** The single result of a kernel command, an operator or a visible procedure. */
export function call(session: Session, name: string, ...args: Value[]): Value {
  const result = session.engine.call(name, args);
  return Array.isArray(result) ? (result[0] ?? NONE) : result;
}
