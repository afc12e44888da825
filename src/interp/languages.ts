// The two languages, each loaded when it is first asked for: a run pays only for the one that it uses.
import type { Language } from "../lexer/source.js";
import type { LanguageDefinition } from "./interpreter.js";

export const LANGUAGE_NAMES: Record<Language, string> = { m2: "Macaulay2", singular: "Singular" };

export function otherLanguage(language: Language): Language {
  return language === "m2" ? "singular" : "m2";
}

export async function loadDefinition(language: Language): Promise<LanguageDefinition> {
  const loaded = language === "m2" ? await import("./macaulay2/index.js") : await import("./singular/index.js");
  return loaded.definition;
}
