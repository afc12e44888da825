// What Tab offers: commands, file names inside strings, and defined names.
import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import type { Syntax } from "../../parser/syntax.js";
import { COMMAND_SUMMARIES } from "../help.js";
import type { Draft } from "./buffer.js";

export interface Completion {
  /** The text before the cursor that a candidate would replace. */
  readonly stem: string;
  readonly candidates: readonly string[];
}

const ARGUMENTS = new Map([
  ["lang", ["m2", "singular"]],
  ["edition", ["2002", "today"]],
]);

/** Candidates in another case are offered only where there is none in the same. */
function among(stem: string, words: Iterable<string>): Completion {
  const all = [...new Set(words)].sort();
  const exact = all.filter((word) => word.startsWith(stem));
  if (exact.length > 0) return { stem, candidates: exact };
  return { stem, candidates: all.filter((word) => word.toLowerCase().startsWith(stem.toLowerCase())) };
}

function entriesOf(folder: string): string[] {
  try {
    const entries = readdirSync(folder.replace(/^~(?=\/)/, homedir()) || ".", { withFileTypes: true });
    return entries.map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name));
  } catch {
    return [];
  }
}

function completePath(path: string, libraryFolders: readonly string[] = []): Completion {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const stem = path.slice(folder.length);
  const entries = [folder, ...(folder === "" ? libraryFolders : [])].flatMap(entriesOf);
  const visible = entries.filter((entry) => stem.startsWith(".") || !entry.startsWith("."));
  return among(stem, visible);
}

export function complete(draft: Draft, syntax: Syntax, names: readonly string[], stdlib: string): Completion {
  const before = draft.text.slice(0, draft.cursor);
  const [, command, argument] = /^\s*:(\w*)(?: +(.*))?$/.exec(before) ?? [];
  if (command !== undefined && argument === undefined) return among(command, Object.keys(COMMAND_SUMMARIES));
  if (command === "save") return completePath(argument);
  const choices = ARGUMENTS.get(command);
  if (choices) return among(argument, choices);

  // Closing the string makes it one lexeme, whatever the lexer does with an open one.
  const last = syntax.scan(`${before}"`).at(-1);
  if (last?.kind === "string" && last.start < before.length) {
    const loads = /\b(LIB|load|needs) *\(?$/.test(before.slice(0, last.start));
    return completePath(before.slice(last.start + 1), loads ? [stdlib] : []);
  }
  const word = syntax.language === "m2" ? /\p{L}[\p{L}\d']*$/u : /[A-Za-z@][\w@']*$/;
  const stem = word.exec(before.slice(-200))?.[0];
  return stem === undefined ? { stem: "", candidates: [] } : among(stem, names);
}

export function commonPrefix(words: readonly string[]): string {
  return words.reduce((prefix, word) => {
    let length = 0;
    while (length < prefix.length && prefix[length] === word[length]) length++;
    return prefix.slice(0, length);
  });
}
