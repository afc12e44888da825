import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as crunode from "../src/index.js";
import { root } from "./support/session.js";

const examples = [...readFileSync(`${root}docs/library.md`, "utf8").matchAll(/```js\n([^`]|`(?!``))*```/g)].map(
  ([block]) => block.slice(6, -3),
);

test.each(examples.map((code, i) => [i + 1, code]))(
  "example %i of the library's page gives what it says",
  (_, code) => {
    const program = code
      .replace(/^import (.*) from "crunode";/m, "const $1 = crunode;")
      .replace(/^(.*); \/\/ => (.*)$/gm, (_, value, text) => `expect(String(${value})).toBe(${JSON.stringify(text)});`);
    expect.hasAssertions();
    new Function("crunode", "expect", program)(crunode, expect);
  },
);

test("the library exports exactly what it promises", () => {
  expect(Object.keys(crunode).sort()).toEqual([
    "AlgebraError",
    "UnsupportedError",
    "integralClosure",
    "isNormal",
    "normalize",
    "polynomialRing",
    "verifyNormalization",
  ]);
});

const R = crunode.polynomialRing(["x", "y"]);

test.each([
  [() => crunode.polynomialRing(["x", "x"]), /repeated/],
  [() => crunode.polynomialRing(["x"], { characteristic: 6 }), /not a prime/],
  [() => R.parse("x + z"), /variables x, y at column 5/],
  [() => R.parse("x").power(-1), /not negative/],
  [() => R.ideal(["x"]).plus(crunode.polynomialRing(["x", "y"]).ideal(["x"])), /different rings/],
  [() => crunode.normalize(R.ideal(["x^2"])), /x is nilpotent/],
])("bad input gets a clear error (%#)", (action, message) => {
  expect(action).toThrow(message);
  expect(action).toThrow(crunode.AlgebraError);
});
