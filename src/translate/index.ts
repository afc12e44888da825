// Translates a program between Macaulay2 and Singular, without running it.
import { scan as scanMacaulay2 } from "../lexer/macaulay2.js";
import { scan as scanSingular } from "../lexer/singular.js";
import type { Language, Location, Source } from "../lexer/source.js";
import { arrange, commentsOf, type Piece } from "./layout.js";
import { preamble, provisionsFor } from "./preamble.js";
import { toMacaulay2 } from "./to-macaulay2/program.js";
import { toSingular } from "./to-singular/program.js";

export { sideBySide } from "./layout.js";

export interface TranslationOptions {
  readonly to: Language;
  /** Whether to add a comment on each difference between the languages. */
  readonly explain?: boolean;
  /** The text before this offset is only context, as the earlier inputs of a session are. */
  readonly from?: number;
  /** The translations that came before, whose libraries and helpers are not repeated. */
  readonly earlier?: string;
}

/** A statement that became a marked comment. */
export interface Problem {
  readonly message: string;
  readonly location: Location;
}

export interface Translation {
  readonly text: string;
  readonly pieces: readonly Piece[];
  readonly problems: readonly Problem[];
}

const DIRECTIONS = {
  m2: { scan: scanSingular, ...toMacaulay2 },
  singular: { scan: scanMacaulay2, ...toSingular },
};

const textOf = (pieces: readonly Piece[]) =>
  pieces.map(({ original, translated }) => (original && !translated ? "" : `${translated}\n`)).join("");

/** Throws a `ParseError` where the source is no program. */
export function translate(source: Source, options: TranslationOptions): Translation {
  const { to, explain = false, from = 0, earlier = "" } = options;
  const { scan, run, provisions, commentSign } = DIRECTIONS[to];
  const comments = commentsOf(source, scan(source.text));
  const writer = run(source, comments, explain);
  const body = arrange(source, writer, comments, commentSign, from);
  const present = provisionsFor(earlier, provisions, commentSign);
  const needed = provisionsFor(textOf(body), provisions, commentSign).filter((each) => !present.includes(each));

  const pieces = needed.length > 0 ? [{ original: "", translated: preamble(needed) }, ...body] : body;
  const problems = writer.entries.flatMap(({ span, failure }) => {
    if (!failure || span.start < from) return [];
    return [{ message: `not translated: ${failure.message}`, location: { source, span: failure.span ?? span } }];
  });
  return { text: textOf(pieces), pieces, problems };
}
