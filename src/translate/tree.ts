import type { Node } from "../parser/ast/common.js";

/** Every node of a syntax tree of either language, the root included. */
export function* nodesIn<N extends Node<string>>(root: N | readonly N[]): Generator<N> {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== "object" || next === null) continue;
    if ("kind" in next) yield next as N;
    else if (!Array.isArray(next)) continue;
    for (const child of Object.values(next)) pending.push(child);
  }
}

export function contains<N extends Node<string>>(root: N | readonly N[], test: (node: N) => boolean): boolean {
  for (const node of nodesIn(root)) if (test(node)) return true;
  return false;
}
