import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scan } from "../../src/lexer/singular.js";
import { ParseError, Source } from "../../src/lexer/source.js";
import { checkSyntax, isComplete, parseProgram, readStatements } from "../../src/parser/singular.js";

const source = (text, name = "test.sing") => new Source(name, text);
const kinds = (text) => [...readStatements(source(text))].map(({ kind }) => kind);

/** An expression with all its parentheses. */
function bracketed(text) {
  const show = (node) => {
    if (node.kind === "binary") return `(${show(node.left)} ${node.operator} ${show(node.right)})`;
    if (node.kind === "prefix") return `(${node.operator} ${show(node.operand)})`;
    return text.slice(node.span.start, node.span.end);
  };
  return show(parseProgram(source(`${text};`)).statements[0].values[0]);
}

function errorIn(text, name) {
  try {
    checkSyntax(source(text, name));
  } catch (error) {
    return error;
  }
}

describe("expressions", () => {
  test.each([
    ["a || b && c", "((a or b) and c)"],
    ["-x^2", "(- (x ^ 2))"],
    ["2^3**2", "((2 ^ 3) ^ 2)"],
    ["2^-1*4", "((2 ^ (- 1)) * 4)"],
    ["not a == b", "((not a) == b)"],
    ["1..n+1", "(1 .. (n + 1))"],
    ["2x^2", "(2x ^ 2)"],
    ["1/2x^2", "(1/2x ^ 2)"],
    ["a - b % c", "(a - (b mod c))"],
    ["f(x)[1].m < P::g(1)", "(f(x)[1].m < P::g(1))"],
  ])("%s", (text, expected) => expect(bracketed(text)).toBe(expected));
});

describe("statements", () => {
  test("one error spoils one statement", () => {
    expect(kinds("int a; 1 2; a = 3; if (a) { ] } else { } for (;a;) {}")).toEqual([
      "declaration",
      "invalid",
      "assignment",
      "if",
      "for",
    ]);
  });

  test("a matrix declaration keeps its sizes apart from its name", () => {
    const [{ targets, dimensions, values }] = parseProgram(source("matrix m[2][n] = 1, 2, 3;")).statements;
    expect([targets[0].name, dimensions[0].value, dimensions[1].name, values.length]).toEqual(["m", 2n, "n", 3]);
  });

  test("a procedure takes its help and its example, even with quotes in the help", () => {
    const [procedure, next] = parseProgram(
      source('static proc f(int n, list #)\n"say "hi"; {or not}\n"\n{ return(n) }\nexample { f(1); }\nf(2);'),
    ).statements;
    expect(procedure).toMatchObject({ name: "f", isStatic: true, help: 'say "hi"; {or not}\n' });
    expect([procedure.body.statements[0].kind, procedure.example.statements.length, next.kind]).toEqual([
      "return",
      1,
      "expressions",
    ]);
  });

  test.each(["int a = 1", "f(1,", '"open', "/* open", "if (1) {", "proc f(int n)", "for (int i = 1; i < 2;", "a +"])(
    "%s can go on",
    (text) => {
      expect(isComplete(text)).toBe(false);
    },
  );

  test.each(["", "// note", "1;", "if (1) { 2; }", "proc f() { 1 2 }", "1 2", "}"])("%s is complete", (text) => {
    expect(isComplete(text)).toBe(true);
  });
});

describe("checking", () => {
  test("finds an error in a procedure's body, which parseProgram leaves alone", () => {
    const text = "proc f() {\n  if (1) { int a = ; }\n}";
    expect(parseProgram(source(text)).statements).toHaveLength(1);
    const { location } = errorIn(text);
    expect(location.source.position(location.span.start)).toEqual({ line: 2, column: 20 });
  });

  test("only warns of a slip in a branch of a library", () => {
    expect(checkSyntax(source('version = "1"; proc f() { if (0) { 1 2; } }', "a.lib"))).toHaveLength(1);
    expect(errorIn('version = "1"; proc f() { 1 2; }', "a.lib")).toBeInstanceOf(ParseError);
  });

  test("says that a block's last statement stops short", () => {
    const { message, location } = errorIn("if (1) { n = 1 + }");
    expect([message, location.span.start]).toEqual(["the statement is not complete", 16]);
  });

  test("names a character that is no part of the language", () => {
    expect(errorIn("1 § 2;").message).toContain("U+00A7");
  });

  test.each([
    `${"(".repeat(9999)}1${")".repeat(9999)};`,
    `${"{".repeat(9999)}${"}".repeat(9999)}`,
    `${"if (1) ".repeat(9999)};`,
  ])("refuses extreme nesting %#", (text) => {
    expect(errorIn(text).message).toContain("nested too deeply");
  });

  test("long sums and lists need no deep stack", () => {
    expect(kinds(`poly f = ${"x+".repeat(30_000)}1; list L = ${"1,".repeat(30_000)}1;`)).toEqual([
      "declaration",
      "declaration",
    ]);
  });
});

describe("random text", () => {
  const words =
    'proc static example if else for while return break LIB int ring matrix x 2x 1 1/2 1.5 "s" " ( ) [ ] { } , ; ; . .. :: -> = == + - ^ ++ ! ` # $ ~ < // /* */ \\ é \n'.split(
      " ",
    );
  const texts = fc.oneof(
    fc.array(fc.constantFrom(...words), { maxLength: 25, size: "max" }).map((list) => list.join(" ")),
    fc.string({ unit: "binary" }),
  );

  test("parses, or fails at a place within it", () => {
    fc.assert(
      fc.property(texts, (text) => {
        const error = errorIn(text);
        if (!error) return;
        expect(error).toBeInstanceOf(ParseError);
        expect(error.location.span.start).toBeGreaterThanOrEqual(0);
        expect(error.location.span.end).toBeLessThanOrEqual(text.length);
      }),
      { numRuns: 3000 },
    );
  });

  test("is covered by its lexemes, but for white space", () => {
    fc.assert(
      fc.property(texts, (text) => {
        const covered = scan(text).map(({ start, end }) => text.slice(start, end));
        expect(covered.join("").replace(/[\s\\]/g, "")).toBe(text.replace(/[\s\\]/g, ""));
      }),
    );
  });
});
