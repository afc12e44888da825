import { describe, expect, test } from "vitest";
import { definition } from "../../../src/interp/macaulay2/index.js";
import { runProgram } from "../../support/session.js";

const files = {
  "Doubling.m2": `newPackage("Doubling", Version => "0.2", Configuration => {"factor" => 2}, PackageExports => {"Counting"})
export {"double", "Twice", "dbl" => "double"}
hidden = (options currentPackage).Configuration#"factor"
double = method(Options => {Twice => false})
double ZZ := ZZ => o -> n -> (counter = counter + 1; if o.Twice then hidden^2*n else hidden*n)
beginDocumentation()
doc ///
Key
  double
Headline
  doubles a number
///
document {Key => Twice, Headline => "an option", PARA {"See ", TO double, "."}, EXAMPLE {"double 2"}}
TEST "assert(double 2 == 4)"
TEST "assert(double 2 == 5)"
end
notes ) that are no program`,
  "Counting.m2": 'newPackage "Counting"\nexportMutable {"counter"}\ncounter = 0',
  "Broken.m2": 'newPackage "Broken"\nexport {"half"}\n1/0',
  "work/main.m2": 'load "part.m2"',
  "work/part.m2": 'local1 := 1; place = "beside"',
  "part.m2": 'place = "working directory"',
  "lib/far.m2": 'print "far"',
};

const run = (text, options) => runProgram(definition, text, { mode: "script", files: { ...files }, ...options });
const printed = (text, options) => run(text, options).stdout.trimEnd();

describe("packages", () => {
  test("exports are visible, and private names are not", () => {
    const text = 'hidden = 9\nneedsPackage "Doubling"\nprint(double 3, dbl(3, Twice => true), counter, hidden)';
    expect(printed(text)).toBe("(6, 12, 2, 9)");
  });

  test("exports are protected unless they are mutable", () => {
    expect(printed('needsPackage "Doubling"\nprint((try double = 1 else no), counter = 5)')).toBe("(no, 5)");
  });

  test("a package is loaded once, and takes its configuration", () => {
    const text = 'loadPackage("Doubling", Configuration => {"factor" => 3})\nneedsPackage "Doubling"\nprint double 1';
    expect(printed(text)).toBe("3");
  });

  test("check runs the tests and names those that fail", () => {
    expect(run('check(0, "Doubling")').errors).toEqual([]);
    expect(run('check "Doubling"').errors[0]).toContain("test(s) #1 of package Doubling failed");
  });

  test("help shows a package's documentation", () => {
    expect(printed('needsPackage "Doubling"\nhelp double\nhelp Twice')).toMatch(/doubles a number[\s\S]*See double\./);
  });

  test("a package that fails leaves the session as it was", () => {
    expect(printed('t = 1\ntry needsPackage "Broken"\nprint(t, currentPackage, isGlobalSymbol "half")')).toBe(
      "(1, User, false)",
    );
  });
});

describe("files", () => {
  test("load looks beside the loading file first, and its local variables stay there", () => {
    expect(printed('load "work/main.m2"\nprint(place, local1)\nload "part.m2"\nprint place')).toBe(
      "(beside, local1)\nworking directory",
    );
  });

  test("needs searches the path, and loads once", () => {
    expect(printed('path = append(path, "lib"); needs "far.m2"; needs "far.m2"')).toBe("far");
  });

  test("in the 2002 edition, load names its file", () => {
    expect(printed('load "part.m2"', { edition: "2002" })).toBe("--loaded part.m2");
  });

  test("a function of the paper loads its file at its first call, with a note", () => {
    const { stdout, stderr } = run("print blowup 2", { files: { "blowup.m2": "blowup = n -> n + 1" } });
    expect(stdout).toBe("3\n");
    expect(stderr).toMatch(/^-- .*load "blowup.m2"\n$/);
  });

  test("nets are written in two dimensions, and read back", () => {
    expect(printed('"out" << "x = " << 1/2 << endl << close; print lines get "out"')).toBe("{    1, x = -,     2}");
  });
});
