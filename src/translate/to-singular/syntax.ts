// Shapes of Macaulay2's syntax that the translation looks for.
import { type Expression, itemsOf } from "../../parser/ast/macaulay2.js";
import { contains } from "../tree.js";

export function withoutParentheses(node: Expression): Expression {
  let inner = node;
  while (inner.kind === "brackets" && inner.open === "(" && !["commas", "empty"].includes(inner.content.kind)) {
    inner = inner.content;
  }
  return inner;
}

/** The arguments in `f x` or `f(x, y)`. */
export function argumentsOf(node: Expression): readonly Expression[] {
  return node.kind === "brackets" && node.open === "(" ? itemsOf(node.content) : [node];
}

/** The items of `{a, b}`, or the node alone. */
export function listItems(node: Expression): readonly Expression[] {
  return node.kind === "brackets" ? itemsOf(node.content) : [node];
}

/** The two sides of `left operator right`. */
export function operandsOf(node: Expression, operator: string): [Expression, Expression] | undefined {
  return node.kind === "binary" && node.operator === operator ? [node.left, node.right] : undefined;
}

export function nameOf(node: Expression): string | undefined {
  return node.kind === "name" || node.kind === "quote" ? node.name : undefined;
}

export function mentions(node: Expression, name: string): boolean {
  return contains(node, (each) => each.kind === "name" && each.name === name);
}

/** The letters of `a..f`. */
export function lettersOf(node: Expression): string[] | undefined {
  const [first, last] = (operandsOf(node, "..") ?? []).map(nameOf);
  if (first?.length !== 1 || last?.length !== 1) return undefined;
  const start = first.charCodeAt(0);
  return Array.from({ length: last.charCodeAt(0) - start + 1 }, (_, k) => String.fromCharCode(start + k));
}

/** The names that an item between a ring's brackets introduces: `x`, the letters of `a..f`, the `x` of `x_1..x_n`. */
export function variableNames(node: Expression): string[] {
  const first = operandsOf(node, "..")?.[0] ?? node;
  const name = nameOf(operandsOf(first, "_")?.[0] ?? first);
  return lettersOf(node) ?? (name ? [name] : []);
}

/** The names that an assignment sets. */
export function targetsOf(node: Expression): string[] {
  return node.kind === "assignment" ? argumentsOf(node.target).flatMap((target) => nameOf(target) ?? []) : [];
}
