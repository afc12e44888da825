import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scan } from "../../src/lexer/macaulay2.js";
import { keywords } from "../../src/lexer/macaulay2-operators.js";
import { ParseError, Source } from "../../src/lexer/source.js";
import { isComplete, parseProgram, parseStatements } from "../../src/parser/macaulay2.js";

const parse = (text) => parseProgram(new Source("test.m2", text));

/** The text with parentheses around each operation. */
function grouped(text, node = parse(text)[0].expression) {
  const inner = (child) => grouped(text, child);
  switch (node.kind) {
    case "binary":
      return `(${inner(node.left)} ${node.operator} ${inner(node.right)})`;
    case "adjacent":
      return `(${inner(node.left)} ${inner(node.right)})`;
    case "prefix":
      return `(${node.operator} ${inner(node.operand)})`;
    case "postfix":
      return `(${inner(node.operand)} ${node.operator})`;
    case "assignment":
      return `(${inner(node.target)} ${node.operator} ${inner(node.value)})`;
    default:
      return text.slice(node.span.start, node.span.end);
  }
}

function failure(text) {
  const error = [...parseStatements(new Source("test.m2", text))].find((statement) => statement instanceof ParseError);
  const { line, column } = error.location.source.position(error.location.span.start);
  return `${line}:${column} ${error.message}`;
}

describe("precedence", () => {
  test.each([
    ["f g x", "(f (g x))"],
    ["f x * y", "((f x) * y)"],
    ["f x^2", "(f (x ^ 2))"],
    ["2^3^2", "((2 ^ 3) ^ 2)"],
    ["-17 % 5", "(- (17 % 5))"],
    ["2^-3 + 1", "((2 ^ (- 3)) + 1)"],
    ["#f x", "(# (f x))"],
    ["R/I[x]", "((R / I) [x])"],
    ["f \\ g \\ L", "(f \\ (g \\ L))"],
    ["a = b = I_*", "(a = (b = (I _*)))"],
    ["not a == b or c", "((not (a == b)) or c)"],
    ["1..n!", "(1 .. (n !))"],
    ["a ≤ b ⊕ c", "(a <= (b ++ c))"],
  ])("%s", (text, expected) => expect(grouped(text)).toBe(expected));
});

describe("statements", () => {
  test.each([
    ["1\n2", 2],
    ["1 +\n2", 1],
    ["(1\n2)", 1],
    ["a; b; c", 3],
    ["if a\nthen b", 1],
    ["for i to 3\ndo f i\ng", 2],
    ["return\n3", 2],
    ["1 -* a\ncomment *- + 2", 1],
    ["1\nend\nnot ) a program", 2],
  ])("%j holds %i", (text, count) => expect(parse(text)).toHaveLength(count));

  test.each(["1 +", "(1,", "if a", "x ->", '"abc', "/// a", "-* a", "while a", "symbol"])("%j is incomplete", (text) =>
    expect(isComplete(text)).toBe(false),
  );

  test.each(["", "1,", "if a then b", "1 + )", "-- (", '"("'])("%j is complete", (text) =>
    expect(isComplete(text)).toBe(true),
  );

  test("reading goes on at the line after an error", () => {
    const read = [...parseStatements(new Source("test.m2", "1\n2 + ) 3\n4"))];
    expect(read.map((statement) => statement.expression?.value ?? "error")).toEqual([1n, "error", 4n]);
  });

  test("strings are unescaped", () => {
    const values = parse('"a\\tb\\u03c0\\101"; ///a\\n////b///').map(({ expression }) => expression.value);
    expect(values).toEqual(["a\tbπA", "a\\n///b"]);
  });
});

describe("errors", () => {
  test.each([
    ["f(1,\n 2]", "2:3 syntax error at ']'"],
    ["if a then b\nelse c", "2:1 syntax error at 'else'"],
    ['x = "abc', "1:5 end of file in a string beginning here"],
    ['"a\\qb"', "1:3 unknown escape sequence: \\q"],
    ["1 − 2", "1:3 invalid character '−' (U+2212)"],
    ["(a, 1) -> a", "1:5 expected a function's parameter"],
  ])("%j", (text, expected) => expect(failure(text)).toBe(expected));

  test("extreme nesting is a located error", () => {
    expect(failure(`${"(".repeat(50_000)}1${")".repeat(50_000)}`)).toMatch(/^1:\d+ expression nested too deeply/);
  });

  const piece = fc.constantFrom(
    ...keywords,
    "x",
    "f",
    "1",
    "2.5",
    '"s"',
    '"',
    "///",
    "\n",
    "--",
    "-*",
    "*-",
    "é",
    "\0",
  );
  const text = fc.oneof(
    fc.array(piece, { maxLength: 25, size: "max" }).map((pieces) => pieces.join(" ")),
    fc.array(piece, { maxLength: 25 }).map((pieces) => pieces.join("")),
    fc.string({ unit: "binary" }),
  );

  test("any text gives statements and located syntax errors, and lexemes in order", () => {
    fc.assert(
      fc.property(text, (input) => {
        for (const statement of parseStatements(new Source("test.m2", input))) {
          const { start, end } = statement instanceof ParseError ? statement.location.span : statement.span;
          expect(start >= 0 && start <= end && end <= input.length).toBe(true);
        }
        const pieces = scan(input).map(({ start, end }) => input.slice(start, end));
        expect(pieces.join("").replace(/\s/g, "")).toBe(input.replace(/\s/g, ""));
      }),
      { numRuns: 3000 },
    );
  });
});
