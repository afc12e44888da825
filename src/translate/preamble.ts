// The library lines and helper procedures that a translation needs, found from the names that it uses.

/** From a name to the text that provides it. Several names may share one text. */
export type Provisions = Readonly<Record<string, string>>;

function namesIn(text: string, commentSign: string): string[] {
  const code = text.replace(new RegExp(`"(?:[^"\\\\]|\\\\.)*"|${commentSign}.*`, "g"), "");
  return code.match(/[A-Za-z][\w']*/g)?.flatMap((name) => [name, name.split("_")[0]]) ?? [];
}

/** What the text needs, and what that needs in turn, in the order of the table. */
export function provisionsFor(text: string, provisions: Provisions, commentSign: string): string[] {
  const needed = new Set([text]);
  for (const each of needed) {
    for (const name of namesIn(each, commentSign)) if (Object.hasOwn(provisions, name)) needed.add(provisions[name]);
  }
  return [...new Set(Object.values(provisions))].filter((provision) => needed.has(provision));
}

/** Cuts a text of definitions, with blank lines between them, into provisions. `header` finds the name in each. */
export function definitionsIn(text: string, header: RegExp): Provisions {
  const definitions = text.trim().split("\n\n");
  return Object.fromEntries(definitions.map((definition) => [header.exec(definition)?.[1], definition]));
}

/** Definitions of several lines get blank lines around them. */
export function preamble(provisions: readonly string[]): string {
  // Singular complains about each procedure of a library that another has loaded already.
  const overlaps = provisions.filter((each) => each.startsWith("LIB ")).length > 1;
  const parts = overlaps ? ["option(noredefine);", ...provisions] : provisions;
  const spaced = parts.map((each) => (each.includes("\n") ? `\n${each}\n` : each));
  return spaced.join("\n").replaceAll("\n\n\n", "\n\n").trimStart();
}
