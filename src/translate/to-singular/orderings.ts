// Macaulay2's gradings and monomial orders as Singular's orderings.
import type { Expression } from "../../parser/ast/macaulay2.js";
import { refuse } from "../code.js";
import { listItems, nameOf, operandsOf, withoutParentheses } from "./syntax.js";

/** An integer that is written out. */
function numberIn(node: Expression): number {
  const inner = withoutParentheses(node);
  if (inner.kind === "prefix" && inner.operator === "-") return -numberIn(inner.operand);
  return inner.kind === "integer"
    ? Number(inner.value)
    : refuse("degrees, weights and block sizes must be written out");
}

/** With `3:1` and `1..3` spliced in. */
function itemsIn(node: Expression): Expression[] {
  return listItems(node).flatMap((item) => {
    const [count, repeated] = operandsOf(item, ":") ?? [];
    if (count && repeated) return new Array<Expression>(numberIn(count)).fill(repeated);
    const [from, to] = (operandsOf(item, "..") ?? []).map(numberIn);
    if (from === undefined) return [item];
    return Array.from({ length: to - from + 1 }, (_, k) => ({
      kind: "integer",
      value: BigInt(from + k),
      span: item.span,
    }));
  });
}

const numbersIn = (node: Expression): number[] => itemsIn(node).map(numberIn);

/** The degree of each variable; undefined for the standard grading. */
export function degreesIn(option: Expression | undefined): number[][] | undefined {
  const degrees = option && itemsIn(option).map(numbersIn);
  if (degrees?.some((degree) => degree.some((entry) => entry < 0) || degree.every((entry) => entry === 0))) {
    refuse("Singular needs positive degrees");
  }
  return degrees?.every((degree) => degree.length === 1 && degree[0] === 1) ? undefined : degrees;
}

/** `degrees` weigh the graded orders. `count` is the number of variables, where it is known. */
export function orderingOf(
  option: Expression | undefined,
  degrees: number[][] | undefined,
  count: number | undefined,
): string {
  const weights = degrees?.map((degree) => degree.reduce((sum, entry) => sum + entry));
  const blocks: string[] = [];
  let covered: number | undefined = 0;
  const addBlock = (name: string, size?: number) => {
    const own = weights?.slice(covered, size && (covered ?? 0) + size);
    if (name === "GRevLex" && own) blocks.push(`wp(${own})`);
    else
      blocks.push(
        (BLOCKS[name] ?? refuse(`the monomial order ${name} has no counterpart`)) + (size ? `(${size})` : ""),
      );
    covered = size && (covered ?? 0) + size;
  };
  for (const item of option ? listItems(option) : []) {
    const [head, value] = operandsOf(item, "=>") ?? (item.kind === "adjacent" ? [item.left, item.right] : [item]);
    const name = head.kind === "integer" ? "ProductOrder" : (nameOf(head) ?? "given here");
    const sizes = head.kind === "integer" ? numbersIn(head) : value && name !== "Position" ? numbersIn(value) : [];
    const skipped = new Array<number>(covered ?? 0).fill(0);
    if (name === "Weights") blocks.push(`a(${[...skipped, ...sizes]})`);
    else if (name === "Eliminate") blocks.push(`a(${[...skipped, ...new Array(sizes[0]).fill(1)]})`);
    else if (name === "ProductOrder") for (const size of sizes) addBlock("GRevLex", size);
    else if (name === "GRevLex" && value?.kind === "brackets") {
      blocks.push(`wp(${sizes})`);
      covered = (covered ?? 0) + sizes.length;
    } else addBlock(name, sizes[0]);
  }
  if (covered !== undefined && covered !== count) addBlock("GRevLex");
  return blocks.length === 1 ? blocks[0] : `(${blocks.join(", ")})`;
}

const BLOCKS: Readonly<Record<string, string | undefined>> = { GRevLex: "dp", Lex: "lp", GLex: "Dp" };
