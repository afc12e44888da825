import { QQ } from "../../src/algebra/coefficients/rationals.js";
import { Ideal } from "../../src/algebra/ideals/ideal.js";
import { loadDefinition } from "../../src/interp/languages.js";
import { Source } from "../../src/lexer/source.js";
import { testHost } from "./session.js";

const definitions = { m2: await loadDefinition("m2"), singular: await loadDefinition("singular") };

/** Spellings that do not depend on the language: `x_1` and `x(1)` are both `x1`. */
const plain = (text) => String(text).replace(/[_(),]/g, "");

function basisOf(ring, generators) {
  const { generators: basis } = new Ideal(ring.ambient, [...ring.relations.generators, ...generators]).standard();
  return `<${basis
    .map((f) => plain(f.monic()))
    .sort()
    .join(" ")}>`;
}

function facts(value) {
  switch (value.kind) {
    case "boolean":
      return [value.value ? "1" : "0"];
    case "number":
      return [QQ.format(value.value)];
    case "polynomial":
      return [plain(value.value)];
    case "ideal":
      return [basisOf(value.ring, value.generators)];
    case "matrix":
      return value.value.rowCount === 1 ? [basisOf(value.ring, value.value.columns.flat())] : [];
    case "list":
      return value.items.flatMap(facts);
    default:
      return [];
  }
}

/** Runs a program, and gives its errors and the numbers, polynomials and ideals that it shows or prints, in order. */
export function shownBy(language, text) {
  const host = testHost();
  const shown = [];
  let read = 0;
  // What Macaulay2 prints stands on a line of its own, unlike what it shows.
  const addPrinted = () => {
    const lines = language === "m2" ? host.out.slice(read).match(/^(-?\d+|true|false)$/gm) : [];
    for (const line of lines ?? []) shown.push({ true: "1", false: "0" }[line] ?? line);
    read = host.out.length;
  };
  const interpreter = definitions[language].create(host, {
    edition: "today",
    printWidth: 0,
    quiet: true,
    certify: false,
  });
  const { errors } = interpreter.run(new Source("stdio", text), "session", ({ value }) => {
    addPrinted();
    shown.push(...facts(value));
  });
  addPrinted();
  return { errors, shown, output: host.out + host.err };
}
