import { expect, test } from "vitest";
import { definition as macaulay2 } from "../../../src/interp/macaulay2/index.js";
import { definition as singular } from "../../../src/interp/singular/index.js";
import { Source } from "../../../src/lexer/source.js";
import { runProgram, testHost } from "../../support/session.js";

/** Runs a program, carries its variables into a new Macaulay2 session, and prints a value there. */
function carried(from, program, query) {
  const host = testHost();
  const session = macaulay2.create(host, { edition: "today", printWidth: 0, quiet: true, certify: false });
  const reasons = session.importWorkspace(runProgram(from, program).interpreter.exportWorkspace());
  session.run(new Source("stdio", `print toString(${query})`), "script");
  return { text: (host.out + host.err).trim(), reasons };
}

test.each([
  ["ring r = 0,(x(1..2),y),dp; ideal I = x(1)^2-y, x(2);", "I, ring I === r, x_1^2 % I", "(ideal(x_1^2-y,x_2),true,y)"],
  ["ring r = 7,(x,y),lp; poly f = y3+x; matrix m[1][2] = f,8;", "f, entries m, char r", "(x+y^3,{{x+y^3, 1}},7)"],
  ["ring r = 0,(x,y,z),(dp(1),wp(1,3)); poly f = y2+z+x;", "f", "x+z+y^2"],
  ["ring r = 0,(x,y,z),rp; poly f = x2+y+z;", "f", "z+y+x^2"],
  ["ring r = 0,(x,y),ds; poly f = x2+1+y;", "f", "1+y+x^2"],
  ["ring r = 0,(x,y),dp; qring q = std(x2-y); poly f = x3;", "f, dim q", "(x*y,1)"],
  ["ring r = (0,a),x,dp; minpoly = a2+1; poly f = ax+1;", "f^2, a^2", "(-x^2+2*a*x+1,-1)"],
  ["ring r = (0,t),x,dp; poly f = x/t;", "t*f", "x"],
  ["ring r = (4,g),x,dp; poly f = g*x;", "f^3, (coefficientRing r).order", "(x^3,4)"],
  ['int n = 3; list L = 1, "two"; int k(2) = 5;', "n, L, k_2", "(3,{1, two},5)"],
])("from Singular: %s", (program, query, expected) => {
  expect(carried(singular, program, query).text).toBe(expected);
});

test("what cannot cross is named", () => {
  const { text, reasons } = carried(singular, "int my_count = 1; int res2 = 2; int rank2 = 3; int trim = 4;", "res2");
  expect(text).toBe("2");
  expect([...reasons.keys()]).toEqual(["my_count", "trim"]);
});

test("a ring's own variables are not exported, and its values share one ring", () => {
  const { interpreter } = runProgram(macaulay2, "R = QQ[x, y_1]; I = ideal x; f = x*y_1; g = x/y_1; h = t -> t;");
  const { variables, currentRing } = interpreter.exportWorkspace();
  expect(variables.map(({ name, value }) => `${name}: ${value.kind}`)).toEqual([
    "R: ring",
    "I: ideal",
    "f: polynomial",
    "g: fraction",
    "h: opaque",
  ]);
  expect(variables.slice(0, 4).every(({ value }) => value.ring === currentRing)).toBe(true);
  expect(currentRing.ambient.variables).toEqual(["x", "y_1"]);
});

test("fields and fractions survive a trip through their portable form", () => {
  const program = "K = GF 9; R = K[x,y]/(x^2-a*y); f = x/y; I = ideal(a*x);";
  expect(carried(macaulay2, program, "f*y == x, I == ideal x, a^4").text).toBe("(true,true,-1)");
});
