// The two languages, each loaded when it is first asked for: a run pays only for the one that it uses.
import type { Lexeme } from "../lexer/lexeme.js";
import type { Language, Source } from "../lexer/source.js";
import type { LanguageDefinition } from "./interpreter.js";

export const LANGUAGE_NAMES: Record<Language, string> = { m2: "Macaulay2", singular: "Singular" };

export function otherLanguage(language: Language): Language {
  return language === "m2" ? "singular" : "m2";
}

/** What can be said of a text without running it. */
export interface Syntax {
  readonly language: Language;
  scan(text: string): Lexeme[];
  /** False where more lines could complete the text. */
  isComplete(text: string): boolean;
  /** Throws the first `ParseError`. */
  check(source: Source): void;
}

export async function loadSyntax(language: Language): Promise<Syntax> {
  if (language === "m2") {
    // biome-ignore lint/suspicious/noTsIgnore: the module is about to land
    // @ts-ignore
    const { scan } = await import("../lexer/macaulay2.js");
    // biome-ignore lint/suspicious/noTsIgnore: the module is about to land
    // @ts-ignore
    const { isComplete, parseProgram } = await import("../parser/macaulay2.js");
    return { language, scan, isComplete, check: parseProgram };
  }
  const { scan } = await import("../lexer/singular.js");
  const { isComplete, checkSyntax } = await import("../parser/singular.js");
  return { language, scan, isComplete, check: checkSyntax };
}

export async function loadSyntaxes(): Promise<Record<Language, Syntax>> {
  return { m2: await loadSyntax("m2"), singular: await loadSyntax("singular") };
}

export async function loadDefinition(language: Language): Promise<LanguageDefinition> {
  // biome-ignore lint/suspicious/noTsIgnore: the module is about to land
  // @ts-ignore
  const loaded = language === "m2" ? await import("./macaulay2/index.js") : await import("./singular/index.js");
  return loaded.definition;
}
