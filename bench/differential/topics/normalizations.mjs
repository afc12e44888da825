import { AWKWARD_FIELDS, FACTORING, PRIME_FIELDS, QQ, SMALL_PRIMES } from "../coefficients.mjs";
import { singular } from "../languages.mjs";
import { Ring } from "../ring.mjs";
import { deepVariety, monicCurve, parametrized, planeCurve, spaceCurve, variety } from "../varieties.mjs";

function reducedRing({ R, equations }, order = "dp") {
  return [
    singular.ring(R, order),
    singular.ideal("I", equations),
    "I = radical(I); if (dim(std(I)) < 0) { return(); }",
  ];
}

/** For each component, its prime P and its conductor (c + P) : U, which determines the normalization U/c. */
const COMPONENTS = `int k; ideal P, U;
for (k = 1; k <= size(nor[1]); k++) {
  def S = nor[1][k]; setring S; map f = R, normap; setring R; P = preimage(S, f, norid); kill S;
  U = nor[2][k];
  say("component", basisOf(P) + basisOf(quotient(P + U[ncols(U)], U + P)) + string(nor[3][1][k]));
}
say("delta", nor[3][2]);`;

/** With d a minor of the Jacobian matrix, d times the normalization is an ideal of the ring, and determines it. */
function eachDomain({ R, equations }, language, lines) {
  return [
    language.ring(R),
    language.ideal("I", equations),
    "for P in minimalPrimes I do if P != 0 then (",
    "  P = ideal gens gb P; A = R / P;",
    "  d = first select(flatten entries gens gb(P + minors(codim P, jacobian P)), f -> f % P != 0);",
    ...lines.map((line) => `  ${line}`),
    ");",
  ];
}

const closureInMacaulay2 = (options) => [
  `B = integralClosure(A${options}); F = icMap A;`,
  "C = preimage(F, ideal F promote(d, A));",
  'say("closure", basisOf P | basisOf lift(C, R));',
  'say("holds for fractions", all(icFractions A, q -> (promote(d, A) * numerator q) % (C * denominator q) == 0));',
];

export const normalizations = [
  {
    name: "normal",
    counts: { singular: 200, m2: 80 },
    isCertified: true,
    write(random, language) {
      const X = variety(random, random.pick(FACTORING[language.name]));
      if (language !== singular) return eachDomain(X, language, closureInMacaulay2(""));
      const order = random.pick(["dp", "dp", "dp", "Dp", "lp", `wp(${X.R.variables.map(() => random.integer(1, 3))})`]);
      return [reducedRing(X, order), 'list nor = normal(I, "prim", "withDelta");', COMPONENTS];
    },
  },
  {
    name: "vasconcelos",
    counts: { singular: 50, m2: 15 },
    isCertified: true,
    write(random, language) {
      const X = variety(random, random.pick(PRIME_FIELDS));
      if (language !== singular) return eachDomain(X, language, closureInMacaulay2(", Strategy => {Vasconcelos}"));
      // Singular passes over the option, and so answers by its usual method.
      return [reducedRing(X), 'list nor = normal(I, "prim", "withDelta", "vasconcelos");', COMPONENTS];
    },
  },
  {
    name: "frobenius",
    counts: { singular: 60, m2: 20 },
    write(random, language) {
      const X = variety(random, random.pick(SMALL_PRIMES.slice(0, 3)));
      if (language !== singular)
        return eachDomain(X, language, [
          "C = ideal apply(icFracP A, q -> (promote(d, A) * numerator q) // promote(denominator q, A));",
          'say("closure", basisOf P | basisOf lift(C, R));',
        ]);
      return [
        reducedRing(X),
        "for (int k = 1; k <= size(minAssGTZ(I)); k++) {",
        '  ideal P = minAssGTZ(I)[k]; list nor = normalP(P, "isPrim"); ideal U = nor[1][1];',
        '  say("component", basisOf(P) + basisOf(quotient(P + U[ncols(U)], U + P)) + string(nor[2][2])); kill P, nor, U;',
        "}",
      ];
    },
  },
  {
    name: "conductor",
    counts: { singular: 60 },
    write: (random) => [
      reducedRing(variety(random, random.pick(PRIME_FIELDS))),
      "list domains = minAssGTZ(I);",
      'for (int k = 1; k <= size(domains); k++) { sayBasis("conductor", normalConductor(domains[k]) + domains[k]); }',
    ],
  },
  {
    name: "isNormal",
    counts: { m2: 40 },
    write: (random, language) =>
      eachDomain(variety(random, random.pick(PRIME_FIELDS)), language, [
        'say("normal", basisOf P | toString isNormal A);',
      ]),
  },
  {
    name: "genus",
    counts: { singular: 60 },
    write: (random) => [
      reducedRing(
        random.pick([planeCurve, planeCurve, spaceCurve])(random, random.pick([QQ, QQ, ...PRIME_FIELDS.slice(-3)])),
      ),
      'if (dim(std(I)) == 1 && size(minAssGTZ(I)) == 1) { say("genus", genus(I)); }',
    ],
  },
  {
    name: "modules-of-curves",
    counts: { singular: 50 },
    write(random) {
      const R = new Ring(random, QQ, 2);
      return [
        singular.ring(R),
        singular.polynomial("f", monicCurve(R)),
        "list factors = factorize(f, 2); if (size(factors[1]) > 1 || factors[2][1] > 1) { return(); }",
        `list L = ${random.pick(["integralBasis(f, 2)", "locNormal(ideal(f))"])};`,
        'sayBasis("conductor", quotient(ideal(f, L[2]), L[1]));',
      ];
    },
  },
  {
    name: "local-delta",
    counts: { singular: 40 },
    write(random) {
      const { R, equations } = planeCurve(random, random.pick(PRIME_FIELDS));
      return [
        singular.ring(R),
        singular.ideal("I", equations),
        "I = radical(I); if (size(I) == 0 || jet(I[1], 1) != 0) { return(); }",
        singular.say("delta, Tjurina number and branches", "deltaLoc(I[1], maxideal(1))"),
        singular.ring(R, "ds", "S"),
        'say("delta", normal(imap(R, I), "withDelta")[3][2]);',
      ];
    },
  },
  {
    name: "images",
    counts: { singular: 70 },
    isCertified: true,
    write(random) {
      const { R, parameters, equations } = parametrized(random, random.pick(PRIME_FIELDS));
      return [
        singular.ring({ ...R, variables: [...R.variables, ...parameters] }, "dp", "G"),
        singular.ideal("I", equations),
        `I = eliminate(I, ${parameters.join("*")});`,
        singular.ring(R),
        'ideal I = imap(G, I); list nor = normal(I, "isPrim", "withDelta");',
        COMPONENTS,
      ];
    },
  },
  {
    name: "disguised",
    counts: { singular: 70 },
    isCertified: true,
    write(random) {
      const { R, equations } = variety(random, random.pick(PRIME_FIELDS));
      return [
        reducedRing({ R, equations: R.disguised(equations) }),
        'list nor = normal(I, "prim", "withDelta");',
        COMPONENTS,
      ];
    },
  },
  {
    name: "awkward-fields",
    counts: { singular: 70 },
    isCertified: true,
    write: (random) => [
      reducedRing(variety(random, random.pick(AWKWARD_FIELDS))),
      'list nor = normal(I, "prim", "withDelta");',
      COMPONENTS,
    ],
  },
  {
    name: "deep",
    counts: { singular: 60 },
    isCertified: true,
    write: (random) => [
      reducedRing(deepVariety(random, random.pick(PRIME_FIELDS))),
      'list nor = normal(I, "prim", "withDelta");',
      COMPONENTS,
    ],
  },
];
