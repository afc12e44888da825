// Values as they cross to the other language, and to the checker of transcripts.
import type { Portable, Workspace } from "../../../portable.js";
import { typeName } from "../../dispatch.js";
import { classOf, type Value } from "../../values/index.js";

export function toPortable(value: Value): Portable {
  return { kind: "opaque", type: typeName(classOf(value)) };
}

/** `variables` are the user's global variables that have values, in the order of their first mention. */
export function exportWorkspace(variables: readonly { name: string; value: Value }[]): Workspace {
  return { variables: variables.map(({ name, value }) => ({ name, value: toPortable(value) })) };
}

export function importWorkspace(workspace: Workspace): Map<string, string> {
  return new Map(workspace.variables.map(({ name }) => [name, "it has no counterpart"]));
}
