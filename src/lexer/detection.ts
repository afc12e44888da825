// Which language a file or a piece of text is written in.
import type { Language } from "./source.js";

const EXTENSIONS: Record<string, Language | undefined> = {
  m2: "m2",
  sing: "singular",
  lib: "singular",
  tst: "singular",
};

export function extensionOf(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
}

export function languageOfPath(path: string): Language | undefined {
  const extension = extensionOf(path);
  return Object.hasOwn(EXTENSIONS, extension) ? EXTENSIONS[extension] : undefined;
}

const SINGULAR_TYPES =
  "int|bigint|number|poly|vector|ideal|module|matrix|intvec|intmat|list|string|map|def|ring|qring|resolution|link";

/** Forms that are at home in one language and all but unheard of in the other. */
const MARKS: Record<Language, readonly RegExp[]> = {
  m2: [
    /\b(?:QQ|ZZ|kk|GF\(\w+\))(?:\/\d+)? ?\[/,
    /->|=>|:=/,
    /(?:^|\s)--\s*[A-Za-z]/m,
    /\b(?:load|needs|needsPackage|loadPackage) ?"/,
    /\bif\b.{1,80}\bthen\b|\bfor \w+ (?:from|in|to) |\bwhile\b.{1,80}\bdo\b/,
    /\b(?:gens gb|integralClosure|numgens|toString|toList|icFractions|minimalPrimes|primaryDecomposition)\b/,
    /\bmatrix ?\{/,
  ],
  singular: [
    new RegExp(`(?:^|[;{}(])[ \\t]*(?:${SINGULAR_TYPES}) +[A-Za-z@]\\w*(?:\\([\\w.]+\\)|\\[\\w+\\])* *=(?![=>])`, "m"),
    /(?:^|;)[ \t]*(?:int|bigint|poly|intvec|def|string) +\w+ *[;,]/m,
    /\bLIB ?\(?"/,
    /^[ \t]*(?:static +)?proc +\w/m,
    /(?:^|;)[ \t]*(?:\/\/|\/\*)/m,
    /\b(?:setring \w|basering\b)/,
    /\b(?:std|vdim|nvars|ncols|nrows|typeof|factorize|groebner|size|jacob|option)\(.*;/,
    /\b(?:for|while|if) ?\(.{1,80}\)\s*\{/,
  ],
};

/** How much of a text is looked at. */
const SAMPLE_LENGTH = 20_000;

/** The language that a text is plainly in; undefined where it could be either. */
export function languageOfText(text: string): Language | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH).replace(/"(?:[^"\\\n]|\\.)*"/g, '""');
  const code = sample.replace(/(^[ \t]*(?:\/\/|--) ?\S).*/gm, "$1");
  const score = (language: Language) => MARKS[language].filter((mark) => mark.test(code)).length;
  const lead = score("m2") - score("singular");
  if (lead === 0) return undefined;
  return lead > 0 ? "m2" : "singular";
}
