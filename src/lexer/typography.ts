// Characters that a PDF or a word processor puts in place of the ones that were typed.
import { type Language, Source } from "./source.js";

const MEANINGS: readonly (readonly [RegExp, string])[] = [
  [/[\u2212\u2010-\u2013\ufe63]/, "-"],
  [/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/, " "],
  [/[\u00ad\u200b\u2060\ufeff\u200e\u200f]/, ""],
  [/[\u2028\u2029\u0085]/, "\n"],
  [/[\u2018\u2019\u2032]/, "'"],
  [/[\u2217\u22c5\u00b7\u00d7]/, "*"],
  [/[\u02c6\u2303]/, "^"],
  [/[\u02dc\u223c]/, "~"],
  [/[\u2044\u2215]/, "/"],
  [/\u2223/, "|"],
  [/\u2264/, "<="],
  [/\u2265/, ">="],
  [/\u2260/, "!="],
  [/\u2192/, "->"],
  [/\u21d2/, "=>"],
];
const LIGATURES_AND_WIDE_FORMS = /[\ufb00-\ufb06\uff01-\uff5e]/g;

/** Strings and comments, whose text is the author's own. */
const VERBATIM: Record<Language, RegExp> = {
  m2: /"[^"\\]*(?:\\[\s\S][^"\\]*)*"|\/\/\/[\s\S]*?\/\/\/|--.*|-\*[\s\S]*?\*-/,
  singular: /"[^"\\]*(?:\\[\s\S][^"\\]*)*"|\/\/.*|\/\*[\s\S]*?\*\//,
};
const SUSPECTS = /(?<quoted>[“”„][^“”"\n]*[“”"])|(?<power>[⁰¹²³⁴-⁹]+)|(?<single>[\u0080-\uffff])/;

function meaningOf(character: string): string {
  const meaning = MEANINGS.find(([pattern]) => pattern.test(character));
  return meaning ? meaning[1] : character.replace(LIGATURES_AND_WIDE_FORMS, (form) => form.normalize("NFKC"));
}

function plainForm(found: string, { quoted, power, single }: Record<string, string | undefined>): string {
  if (quoted) return `"${Array.from(quoted.slice(1, -1), meaningOf).join("")}"`;
  if (power) return `^${power.normalize("NFKC")}`;
  return single ? meaningOf(single) : found;
}

function describe(source: Source, offset: number, plain: string, count: number): string {
  const { line, column } = source.position(offset);
  const code = source.text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, "0");
  const reading = plain === "" ? "nothing" : JSON.stringify(plain.startsWith('"') ? '"' : plain);
  const others = count > 1 ? `, and ${count - 1} more such ${count > 2 ? "characters" : "character"} likewise` : "";
  return `${source.name}:${line}:${column}: note: read the typeset character U+${code} as ${reading}${others}\n`;
}

/** The program with typeset characters read as they were meant. `note` gets one line if there were any. */
export function withPlainCharacters(source: Source, language: Language, note: (text: string) => void): Source {
  if (!/[\u0080-\uffff]/.test(source.text)) return source;
  const pattern = new RegExp(`${VERBATIM[language].source}|${SUSPECTS.source}`, "g");
  const changes = Array.from(source.text.matchAll(pattern), (match) => ({
    start: match.index,
    found: match[0],
    plain: plainForm(match[0], match.groups ?? {}),
  })).filter(({ found, plain }) => found !== plain);
  if (changes.length === 0) return source;

  note(describe(source, changes[0].start, changes[0].plain, changes.length));
  let [text, copied] = ["", 0];
  for (const { start, found, plain } of changes) {
    text += source.text.slice(copied, start) + plain;
    copied = start + found.length;
  }
  return new Source(source.name, text + source.text.slice(copied), source.firstLine);
}

/** Text with every typeset character made plain, for recorded output, which has no strings or comments to spare. */
export function plainCharacters(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, meaningOf);
}
