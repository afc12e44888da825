// Every built-in's example runs, and shows something.
import { describe, expect, test } from "vitest";
import { loadDefinition } from "../src/interp/languages.js";
import { runProgram } from "./support/session.js";

for (const language of ["m2", "singular"]) {
  const definition = await loadDefinition(language);
  describe(language, () => {
    test.each(definition.builtins().map(({ name, example }) => [name, example]))("%s", (_, example) => {
      const { errors, stdout, stderr } = runProgram(definition, `${example}\n`, { mode: "interactive" });
      expect(errors, example).toEqual([]);
      expect((stdout + stderr).trim(), example).not.toBe("");
    });
  });
}
