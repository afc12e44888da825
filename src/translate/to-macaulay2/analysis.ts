// What can be read off a Singular program's syntax alone.
import type { Expression, Statement } from "../../parser/ast/singular.js";
import { nodesIn } from "../tree.js";

export type SyntaxNode = Expression | Statement;

export function namesIn(root: SyntaxNode | readonly SyntaxNode[]): string[] {
  return [...nodesIn(root)].flatMap((node) => (node.kind === "name" ? [node.name] : []));
}

function rootOf(target: Expression): string[] {
  if (target.kind === "index") return rootOf(target.target);
  if (target.kind === "call") return rootOf(target.callee);
  if (target.kind === "parenthesized") return target.items.flatMap(rootOf);
  return target.kind === "name" ? [target.name] : [];
}

/** The variables that one node declares or changes. */
function setBy(node: SyntaxNode): string[] {
  if (node.kind === "declaration" || node.kind === "assignment") return node.targets.flatMap(rootOf);
  return node.kind === "postfix" ? rootOf(node.operand) : [];
}

export function assignedIn(root: SyntaxNode): string[] {
  return [...nodesIn(root)].flatMap(setBy);
}

const COUNTS = ["size", "ncols", "nrows", "nvars"];

function isNatural(node: Expression, naturals: ReadonlySet<string>): boolean {
  switch (node.kind) {
    case "integer":
      return true;
    case "name":
      return naturals.has(node.name);
    case "call":
      return node.callee.kind === "name" && COUNTS.includes(node.callee.name);
    case "parenthesized":
      return node.items.every((item) => isNatural(item, naturals));
    case "binary":
      return node.operator !== "-" && isNatural(node.right, naturals) && isNatural(node.left, naturals);
    default:
      return false;
  }
}

/** The names that are only ever given values which cannot be negative. For those, `div` and `mod` are `//` and `%`. */
function naturalNames(program: readonly Statement[]): Set<string> {
  const nodes = [...nodesIn<SyntaxNode>(program)];
  const isInteger = (node: SyntaxNode) => node.kind === "declaration" && node.type === "int";
  const naturals = new Set(nodes.filter(isInteger).flatMap(setBy));
  const spoiledBy = (node: SyntaxNode): string[] => {
    if (node.kind === "parameter") return [node.name];
    if (node.kind === "postfix") return node.operator === "--" ? setBy(node) : [];
    if (node.kind !== "declaration" && node.kind !== "assignment") return [];
    const names = setBy(node).filter((name) => naturals.has(name));
    return names.length === 0 || (node.values ?? []).every((value) => isNatural(value, naturals)) ? [] : names;
  };
  for (let size = -1; size !== naturals.size; ) {
    size = naturals.size;
    for (const name of nodes.flatMap(spoiledBy)) naturals.delete(name);
  }
  return naturals;
}

export interface Facts {
  readonly names: ReadonlySet<string>;
  /** The integer variables that never become negative. */
  readonly naturals: ReadonlySet<string>;
  /** The names that `setring` is given. */
  readonly activated: ReadonlySet<string>;
}

export function factsOf(program: readonly Statement[]): Facts {
  const switches = [...nodesIn<SyntaxNode>(program)].filter(
    (node) => node.kind === "command" && node.name === "setring",
  );
  return { names: new Set(namesIn(program)), naturals: naturalNames(program), activated: new Set(namesIn(switches)) };
}
