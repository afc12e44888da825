// The examples in scripts/ print what the .out file beside each holds. test/cases/paper checks their mathematics.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadDefinition } from "../src/interp/languages.js";
import { languageOfPath } from "../src/lexer/detection.js";
import { root, runProgram, trimmed } from "./support/session.js";

const names = readdirSync(`${root}scripts`).filter((name) => /\.(m2|sing)$/.test(name));

test.each(names)("%s", async (name) => {
  const path = `${root}scripts/${name}`;
  const { stdout, errors } = runProgram(await loadDefinition(languageOfPath(name)), readFileSync(path, "utf8"));
  expect(errors).toEqual([]);
  await expect(`${trimmed(stdout)}\n`).toMatchFileSnapshot(`${path}.out`);
});
