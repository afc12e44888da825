// In the paper, `normal` returns a flat list of rings. Those readings apply where today's would fail.
import { atom, type Code } from "../code.js";
import type { Type } from "../types.js";
import type { Context } from "./context.js";
import { compose } from "./values.js";

/** The type of the rings, if this is what `normal` returns. */
function ringsIn({ items }: Type): Type | undefined {
  const item = items?.[0]?.item;
  return item?.kind === "ring" ? item : undefined;
}

/** `nor[k]` as the k-th ring, for a name that `setring` is going to take. */
export function asRing(list: Code, position: Code): Code | undefined {
  const type = ringsIn(list.type);
  return type && position.constant ? compose(`$1#0#${position.constant - 1n}`, [list], type) : undefined;
}

/** The first ring of the last normalization, which `setring` gives an undefined name to. */
export function unnamedRing(context: Context): Code | undefined {
  const last = [...context.frame.variables.values()].flat().findLast(({ type }) => ringsIn(type));
  return last && asRing(atom(last.text, last.type), atom("1", { kind: "int" }, { constant: 1n }));
}
