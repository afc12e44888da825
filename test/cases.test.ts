// Every script in test/cases prints what the .out file beside it holds.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadDefinition } from "../src/interp/languages.js";
import { languageOfPath } from "../src/lexer/detection.js";
import { root, runProgram, trimmed } from "./support/session.js";

const folder = `${root}test/cases`;
const names = readdirSync(folder, { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => /\.(m2|sing)$/.test(name))
  .sort();

test.each(names)("%s", async (name) => {
  const language = languageOfPath(name);
  const isScript = language === "m2" && !name.startsWith("m2/");
  const options = isScript ? { mode: "script", name: `${folder}/${name}` } : {};
  const result = runProgram(await loadDefinition(language), readFileSync(`${folder}/${name}`, "utf8"), options);
  const expected = readFileSync(`${folder}/${name.replace(/\w+$/, "out")}`, "utf8");
  expect(trimmed(result.stdout), result.stderr).toBe(trimmed(expected));
  // Singular's errors are part of the output that has just been compared.
  if (language === "m2") expect(result.errors).toEqual([]);
});
