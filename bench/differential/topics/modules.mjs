import { FIELDS, LARGE_PRIMES, PRIME_FIELDS } from "../coefficients.mjs";
import { m2, singular } from "../languages.mjs";
import { Ring } from "../ring.mjs";

const gradedRing = (random) => new Ring(random, random.pick([...PRIME_FIELDS, ...LARGE_PRIMES]), random.integer(2, 4));

function gradedRows(R) {
  const degrees = R.random.several(2, 4, () => R.random.integer(1, 2));
  return R.rows(R.random.integer(1, 2), degrees.length, (j) => R.form(degrees[j], 2));
}

export const modules = [
  {
    name: "determinants",
    counts: { singular: 40, m2: 30 },
    write(random, language) {
      const R = new Ring(random, random.pick(FIELDS), random.integer(1, 3));
      const size = random.integer(1, 4);
      return [
        language.ring(R),
        language.matrix(
          "A",
          R.rows(size, size, () => R.polynomial(0, 1, 2)),
        ),
        language.say("determinant", "det(A)"),
        language.sayBasis("minors", language === singular ? `minor(A, ${Math.min(size, 2)})` : "minors(2, A)"),
      ];
    },
  },
  {
    name: "lifting",
    counts: { singular: 30, m2: 30 },
    write(random, language) {
      const R = new Ring(random, random.pick(FIELDS), 2);
      const entry = () => R.polynomial(0, 2, 2);
      return [
        language.ring(R),
        language.matrix("A", R.rows(2, 3, entry)),
        language.matrix("B", R.rows(3, 2, entry)),
        language === singular
          ? 'say("holds for the lift", A * lift(A, A * B) == A * B); sayBasis("annihilator", quotient(module(A), freemodule(2)));'
          : 'C = map(target A, , entries(A * B)); say("holds for the lift", A * (C // A) - C == 0); sayBasis("annihilator", ann coker A); sayBasis("pruned", fittingIdeal(1, prune coker A));',
      ];
    },
  },
  {
    name: "resolutions",
    counts: { singular: 50, m2: 40 },
    write(random, language) {
      const R = gradedRing(random);
      const rows = random.oneIn(2) ? gradedRows(R) : [random.several(3, 5, () => R.form(random.integer(2, 3), 2))];
      if (language === singular)
        return [
          singular.ring(R),
          singular.matrix("A", rows),
          singular.say("Betti numbers", `betti(${random.pick(["mres", "res", "nres"])}(module(A), 0))`),
        ];
      return [
        m2.ring(R),
        random.oneIn(3) ? m2.quotient([R.form(2)]) : [],
        m2.matrix("A", rows),
        'C = res(prune coker A, LengthLimit => 4); say("degrees", apply(5, k -> sort degrees C_k));',
      ];
    },
  },
  {
    name: "functors",
    counts: { singular: 30, m2: 50 },
    write(random, language) {
      const R = gradedRing(random);
      const k = random.integer(1, 2);
      const lines = [language.ring(R), language.matrix("A", gradedRows(R)), language.matrix("B", gradedRows(R))];
      if (language === singular) {
        const functor = random.pick([
          `Ext(${k}, module(A), module(B))`,
          `Tor(${k}, module(A), module(B))`,
          "Hom(module(A), module(B))",
        ]);
        return [lines, `module H = ${functor}; sayBasis("annihilator", quotient(H, freemodule(nrows(H))));`];
      }
      return [
        lines,
        `M = coker A; N = ${random.pick(["coker", "image"])} B;`,
        `H = ${random.pick([`Ext^${k}(M, N)`, `Tor_${k}(M, N)`, "Hom(M, N)", "M ** N"])};`,
        'say("series", poincare H); say("generators", sort degrees prune H); sayBasis("annihilator", ann H);',
      ];
    },
  },
];
