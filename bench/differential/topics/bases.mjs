import { FIELDS, GALOIS_FIELDS, LARGE_PRIMES, PRIME_FIELDS, TOWERS, ZZ } from "../coefficients.mjs";
import { m2, singular } from "../languages.mjs";
import { Ring } from "../ring.mjs";

const weights = (random, count) => random.several(count, count, () => random.integer(1, 4));

/** Orders for three variables. */
const GLOBAL_ORDERS = {
  singular: (random) => [
    ...["lp", "dp", "Dp", "rp", "(dp(1),dp(2))", "(lp(1),Dp(2))", "M(1,1,1,0,2,1,0,0,1)"],
    ...["wp", "Wp"].map((name) => `${name}(${weights(random, 3)})`),
    `(a(${weights(random, 2)}),dp)`,
  ],
  m2: (random) => [
    ...["Lex", "GRevLex", "GLex", "Eliminate 1", "{1,2}", "{Lex => 1, GRevLex => 2}"].map(
      (order) => `MonomialOrder => ${order}`,
    ),
    `MonomialOrder => {Weights => {${weights(random, 3)}}, Lex}`,
    `MonomialOrder => {GRevLex => {${weights(random, 3)}}}`,
    `Degrees => {${weights(random, 3)}}`,
  ],
};

const LOCAL_ORDERS = ["ds", "ds", "Ds", "ls", "ws(2,1,3)", "Ws(1,2,2)"];
const MIXED_ORDERS = ["(dp(1),ds(2))", "(ds(2),dp(1))", "(ls(1),lp(2))"];
const MODULE_ORDERS = ["(c,dp)", "(C,dp)", "(dp,c)", "(dp,C)", "(c,lp)", "(Dp,c)", "(wp(1,2,3),C)"];

export const bases = [
  {
    name: "global",
    counts: { singular: 140, m2: 80 },
    write(random, language) {
      const R = new Ring(random, random.pick([...FIELDS, ...GALOIS_FIELDS]), 3);
      return [
        language.ring(R, random.pick(GLOBAL_ORDERS[language.name](random))),
        language.ideal("I", R.generators()),
        language.polynomial("f", R.polynomial(2, 4)),
        language.sayBasis("basis", "I"),
        language.say("remainder", language === singular ? "reduce(f, std(I))" : "f % I"),
      ];
    },
  },
  {
    name: "integers-and-towers",
    counts: { m2: 50 },
    write(random) {
      const R = new Ring(random, random.pick([ZZ, ZZ, ...TOWERS]), 2);
      // Over ZZ the tails are not canonical, so lead terms and membership stand for them.
      return [
        m2.ring(R),
        m2.ideal("I", R.generators()),
        R.coefficients === ZZ
          ? 'say("leads", setOf flatten entries leadTerm gens gb I); say("members", apply(13, k -> (k * x^2 * y^2) % I == 0));'
          : 'sayBasis("basis", first flattenRing I); say("dimension", dim I);',
      ];
    },
  },
  {
    name: "modules",
    counts: { singular: 50 },
    write(random) {
      const R = new Ring(random, random.pick(FIELDS), 3);
      return [
        singular.ring(R, random.pick(MODULE_ORDERS)),
        singular.matrix(
          "A",
          R.rows(2, 3, () => R.polynomial(0, 2, 2)),
        ),
        singular.sayBasis("basis", "module(A)"),
        singular.sayBasis("syzygies", "syz(module(A))"),
      ];
    },
  },
  {
    name: "local",
    counts: { singular: 80 },
    write(random) {
      const R = new Ring(random, random.pick(FIELDS), 3);
      return [
        singular.ring(R, random.pick([...LOCAL_ORDERS, ...MIXED_ORDERS])),
        singular.ideal("I", R.degenerate(random.several(2, 3, () => R.polynomial(1, 4)))),
        'I = std(I); sayBasis("leads", lead(I)); say("dimension", dim(I));',
      ];
    },
  },
  {
    name: "milnor",
    counts: { singular: 60 },
    write(random) {
      const R = new Ring(random, random.pick([...PRIME_FIELDS, ...LARGE_PRIMES]), random.integer(1, 3));
      const powers = R.variables.map((name) => `${name}^${random.integer(3, 7)}`);
      return [
        singular.ring(R, "ds"),
        singular.polynomial("f", [...powers, R.polynomial(3, 5)].join("+")),
        'say("Milnor", milnor(f)); say("Tjurina", tjurina(f)); say("multiplicity", mult(std(f)));',
      ];
    },
  },
  {
    name: "fglm",
    counts: { singular: 40 },
    write(random) {
      const R = new Ring(random, random.pick([...PRIME_FIELDS, ...LARGE_PRIMES]), random.integer(1, 3));
      return [
        singular.ring(R),
        singular.ideal("I", R.finiteGenerators()),
        'option(redSB); I = std(I); say("length", vdim(I));',
        singular.ring(R, "lp", "S"),
        singular.sayBasis("basis", "fglm(R, I)"),
      ];
    },
  },
  {
    name: "local-operations",
    counts: { singular: 60 },
    write(random) {
      const R = new Ring(random, random.pick(PRIME_FIELDS), 3);
      const operations = ["intersect(I, J)", "quotient(I, J)", "sat(I, J)[1]"];
      return [
        singular.ring(R, random.pick([...LOCAL_ORDERS, ...MIXED_ORDERS])),
        singular.ideal("I", R.reducibleGenerators().slice(0, 2)),
        singular.ideal(
          "J",
          random.several(1, 2, () => R.polynomial(1, 2, 2)),
        ),
        operations.map((value, i) => singular.sayBasis(`leads ${i}`, `lead(std(${value}))`)),
      ];
    },
  },
  {
    name: "dense",
    counts: { singular: 50 },
    write(random) {
      const R = new Ring(random, random.pick([...PRIME_FIELDS, ...LARGE_PRIMES]), 4);
      return [
        singular.ring(R, random.pick(["dp", "dp", "Dp", "(dp(1),dp(3))", `wp(${weights(random, 4)})`])),
        singular.ideal(
          "I",
          random.several(3, 4, () => R.polynomial(0, 3, 7)),
        ),
        singular.sayBasis("basis", "I"),
      ];
    },
  },
];
