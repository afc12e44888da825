// In the migration guide, each Macaulay2 example and the Singular example after it show the same values.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { root } from "../support/session.js";
import { shownBy } from "../support/shown.js";

const guide = readFileSync(`${root}docs/migration.md`, "utf8");
const pairs = [...guide.matchAll(/```m2\n([^`]*)```\s*```singular\n([^`]*)```/g)].map(([, m2, singular]) => [
  m2,
  singular,
]);

test("every example has its partner", () => {
  expect(pairs.length * 2).toBe(guide.match(/```(m2|singular)/g).length);
});

test.each(pairs)("%s", (m2, singular) => {
  const [left, right] = [shownBy("m2", m2), shownBy("singular", singular)];
  expect([...left.errors, ...right.errors]).toEqual([]);
  expect(left.shown).not.toEqual([]);
  expect(right.shown).toEqual(left.shown);
});
