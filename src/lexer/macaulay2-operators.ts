// Macaulay2's operators and keywords, with how tightly each binds. The numbers are those that its manual lists.

export interface Operator {
  /** It continues an expression that is being read at a lower strength. */
  readonly precedence: number;
  /** The strength at which its right operand is read: one less than the precedence groups to the right. */
  readonly binary?: number;
  /** The same, as a prefix operator. */
  readonly unary?: number;
  readonly postfix?: true;
}

/** The strengths that the grammar needs by name. */
export const STRENGTH = { statement: 8, comma: 10, branch: 12, clause: 16, bracket: 54, adjacency: 60 } as const;

const ROWS: readonly (readonly [string, Operator])[] = [
  ["-> := <- = => >>", { precedence: 14, binary: 13 }],
  ["<<", { precedence: 18, binary: 18, unary: 18 }],
  ["|-", { precedence: 20, binary: 19, unary: 20 }],
  ["===>", { precedence: 22, binary: 21 }],
  ["<===", { precedence: 22, binary: 21, unary: 22 }],
  ["<==>", { precedence: 24, binary: 23 }],
  ["==>", { precedence: 26, binary: 25 }],
  ["<==", { precedence: 26, binary: 25, unary: 26 }],
  ["or ??", { precedence: 28, binary: 27 }],
  ["xor", { precedence: 30, binary: 29 }],
  ["and", { precedence: 32, binary: 31 }],
  ["not", { precedence: 34, unary: 34 }],
  ["!= =!= == ===", { precedence: 36, binary: 35 }],
  ["< <= > >= ?", { precedence: 36, binary: 35, unary: 36 }],
  ["||", { precedence: 38, binary: 38 }],
  [":", { precedence: 40, binary: 39 }],
  ["|", { precedence: 42, binary: 42 }],
  ["^^", { precedence: 44, binary: 44 }],
  ["&", { precedence: 46, binary: 46 }],
  [".. ..<", { precedence: 48, binary: 48 }],
  ["++", { precedence: 50, binary: 50 }],
  ["+ -", { precedence: 50, binary: 50, unary: 50 }],
  ["**", { precedence: 52, binary: 52 }],
  ["\\ \\\\", { precedence: 56, binary: 55 }],
  ["% / //", { precedence: 56, binary: 56 }],
  ["*", { precedence: 56, binary: 56, unary: 56 }],
  ["@", { precedence: 58, binary: 57 }],
  ["SPACE", { precedence: STRENGTH.adjacency, binary: STRENGTH.adjacency - 1 }],
  ["(*)", { precedence: 62, postfix: true }],
  ["@@", { precedence: 64, binary: 64 }],
  ["^* _* ~", { precedence: 66, postfix: true }],
  ["#? . .? ^ ^** _", { precedence: 68, binary: 68 }],
  ["#", { precedence: 68, binary: 68, unary: 59 }],
  ["!", { precedence: 70, postfix: true }],
  // Later versions' augmented assignments, none of which could stand in a program of version 1.21.
  ["+= -= *= /= //= %= ^= |= ||= &= ++= **= ??=", { precedence: 14, binary: 13 }],
];

const SIGNS: Readonly<Record<string, string>> = {
  "←": "<-",
  "→": "->",
  "⇒": "=>",
  "∧": "and",
  "∨": "or",
  "≠": "!=",
  "≤": "<=",
  "≥": ">=",
  "≪": "<<",
  "≫": ">>",
  "⊕": "++",
  "⊗": "**",
  "⊢": "|-",
};

/** The usual spelling of an operator that may be written as a mathematical sign. */
export function spelling(operator: string): string {
  return Object.hasOwn(SIGNS, operator) ? SIGNS[operator] : operator;
}

const signsFor = (name: string): string[] => Object.keys(SIGNS).filter((sign) => SIGNS[sign] === name);

export const operators: ReadonlyMap<string, Operator> = new Map(
  ROWS.flatMap(([names, operator]) =>
    names.split(" ").flatMap((name) => [name, ...signsFor(name)].map((written) => [written, operator] as const)),
  ),
);

/** Keywords that take one expression, which `break`, `continue` and `return` may leave out. */
export const commandWords = "break continue return catch throw time timing elapsedTime elapsedTiming shield step".split(
  " ",
);
export const quoteWords = ["symbol", "global", "local", "threadVariable"];
export const clauseWords = "if then else try while for new in from to when of list do".split(" ");
export const punctuation = ["(", ")", "[", "]", "{", "}", "<|", "|>", ",", ";"];

/** Everything whose symbol is of class Keyword. */
export const keywords: ReadonlySet<string> = new Set([
  ...operators.keys(),
  ...commandWords,
  ...quoteWords,
  ...clauseWords,
  ...punctuation,
]);
