import type { Span } from "./source.js";

/** A token as an editor or a translator sees it. Each lexer's `scan` lists them for any text, and never throws. */
export interface Lexeme extends Span {
  readonly kind: "keyword" | "name" | "number" | "string" | "comment" | "operator" | "bracket" | "invalid";
}
