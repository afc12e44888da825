// What a problem needs from each language. Answers are lines `@label value`; a value in braces is a set.
export const singular = {
  name: "singular",
  prelude: `
LIB "normal.lib"; LIB "reesclos.lib"; LIB "integralbasis.lib"; LIB "locnormal.lib"; LIB "homolog.lib";
printlevel = -1;
proc say(string label, def value) { print("@" + label + " " + string(value)); }
proc basisOf(def I) {
  option(redSB); option(redTail);
  def G = simplify(std(I), 3);
  string text = "{";
  for (int k = 1; k <= ncols(G); k++) { text = text + string(G[k]) + ";"; }
  return(text + "}");
}
proc sayBasis(string label, def I) { say(label, basisOf(I)); }
proc isWithin(def I, def J) { return(size(reduce(I, std(J))) == 0); }
proc areEqual(def I, def J) { return(isWithin(I, J) && isWithin(J, I)); }`,
  // Within a procedure, names are local and the first error ends the problem.
  statement: (body) => `proc problem() {\n${body}\n}\nproblem(); kill problem;`,
  print: (word) => `print("@" + "${word}");`,
  error: /^ +\? (.*)/m,
  ring({ coefficients, variables }, order = "dp", name = "R") {
    const { minimalPolynomial } = coefficients;
    const declaration = `ring ${name} = ${coefficients.singular}, (${variables}), ${order}; short = 0;`;
    return minimalPolynomial ? `${declaration} minpoly = ${minimalPolynomial}; short = 0;` : declaration;
  },
  ideal: (name, generators) => `ideal ${name} = ${generators.join(", ")};`,
  polynomial: (name, f) => `poly ${name} = ${f};`,
  matrix: (name, rows) => `matrix ${name}[${rows.length}][${rows[0].length}] = ${rows.flat().join(", ")};`,
  quotient: (relations) => `qring Q = std(ideal(${relations.join(", ")})); short = 0;`,
  say: (label, value) => `say("${label}", ${value});`,
  sayBasis: (label, value) => `sayBasis("${label}", ${value});`,
};

export const m2 = {
  name: "m2",
  prelude: `
say = (label, value) -> print("@" | label | " " | toString value);
monic = f -> if f == 0 or not isField coefficientRing ring f then f else f * (1 / leadCoefficient f);
setOf = items -> "{" | concatenate apply(items, item -> toString item | ";") | "}";
basisOf = I -> setOf apply(flatten entries gens gb I, monic);
sayBasis = (label, I) -> say(label, basisOf I);`,
  statement: (body) => `(\n${body}\n);`,
  print: (word) => `print("@" | "${word}");`,
  error: /error: (.*)/,
  ring({ coefficients, variables }, options = []) {
    // Earlier problems have left values in the names.
    const names = variables.map((name) => `symbol ${name}`);
    return `a = symbol a; b = symbol b; K = ${coefficients.m2}; R = K[${names.concat(options).join(", ")}];`;
  },
  ideal: (name, generators) => `${name} = ideal matrix(R, {{${generators.join(", ")}}});`,
  polynomial: (name, f) => `${name} = 0_R + ${f};`,
  matrix: (name, rows) => `${name} = matrix(R, {${rows.map((row) => `{${row.join(", ")}}`).join(", ")}});`,
  quotient: (relations) => `R = R / ideal matrix(R, {{${relations.join(", ")}}});`,
  say: (label, value) => `say("${label}", ${value});`,
  sayBasis: (label, value) => `sayBasis("${label}", ${value});`,
};

/** The answers in a problem's output, with the lines and each set in a fixed order. */
export function answersIn(output) {
  const sorted = (_, items) => `{${items.split(";").filter(Boolean).sort().join("; ")}}`;
  return output
    .split("\n")
    .filter((line) => line.startsWith("@"))
    .map((line) => line.slice(1).replace(/\{([^{}]*;)\}/g, sorted))
    .sort();
}
