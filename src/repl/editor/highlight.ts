// The style of each character of an input, from the language's own lexer.
import type { Lexeme } from "../../lexer/lexeme.js";
import type { Syntax } from "../../parser/syntax.js";
import { isCommand } from "../../transcript/reader.js";
import type { Style } from "./styles.js";

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ["<|", "|>"],
]);

interface Brackets {
  readonly pairs: readonly (readonly [Lexeme, Lexeme])[];
  /** Still open at the end, outermost first. */
  readonly open: readonly Lexeme[];
  /** Closing brackets that close nothing, or the wrong thing. */
  readonly stray: readonly Lexeme[];
}

function matchBrackets(text: string, lexemes: readonly Lexeme[]): Brackets {
  const spelling = ({ start, end }: Lexeme) => text.slice(start, end);
  const [pairs, open, stray]: [[Lexeme, Lexeme][], Lexeme[], Lexeme[]] = [[], [], []];
  for (const bracket of lexemes.filter(({ kind }) => kind === "bracket")) {
    const innermost = open.at(-1);
    if (CLOSERS.has(spelling(bracket))) open.push(bracket);
    else if (innermost && CLOSERS.get(spelling(innermost)) === spelling(bracket)) {
      pairs.push([innermost, bracket]);
      open.pop();
    } else stray.push(bracket);
  }
  return { pairs, open, stray };
}

/** With a cursor, the bracket before or under it and its partner stand out. */
export function highlight(text: string, syntax: Syntax, builtins: ReadonlyMap<string, string>, cursor?: number) {
  const styles = new Array<Style | undefined>(text.length).fill(undefined);
  const mark = ({ start, end }: Lexeme, style: Style) => styles.fill(style, start, end);
  if (isCommand(text) && !text.includes("\n")) return styles.fill("keyword", 0, /^\s*\S+/.exec(text)?.[0].length);

  const lexemes = syntax.scan(text);
  for (const lexeme of lexemes) {
    const isBuiltin = lexeme.kind === "name" && builtins.has(text.slice(lexeme.start, lexeme.end));
    mark(lexeme, isBuiltin ? "builtin" : lexeme.kind);
  }
  const { pairs, stray } = matchBrackets(text, lexemes);
  for (const bracket of stray) mark(bracket, "invalid");
  const touched =
    pairs.find((pair) => pair.some(({ end }) => end === cursor)) ??
    pairs.find((pair) => pair.some(({ start }) => start === cursor));
  for (const bracket of touched ?? []) mark(bracket, "matched");
  return styles;
}

/** The names before the parentheses that are open at the end of a text, innermost first. */
export function openCalls(text: string, syntax: Syntax): string[] {
  const { open } = matchBrackets(text, syntax.scan(text));
  const nameBefore = ({ start }: Lexeme) => /(\w+) ?\($/.exec(text.slice(Math.max(0, start - 60), start + 1))?.[1];
  return open.flatMap((bracket) => nameBefore(bracket) ?? []).reverse();
}
