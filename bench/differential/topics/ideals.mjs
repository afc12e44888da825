import { FIELDS, PRIME_FIELDS } from "../coefficients.mjs";
import { m2, singular } from "../languages.mjs";
import { Ring } from "../ring.mjs";

const OPERATIONS = {
  singular: { intersection: "intersect(I, J)", quotient: "quotient(I, J)", saturation: "sat(I, J)[1]" },
  m2: { intersection: "intersect(I, J)", quotient: "I : J", saturation: "saturate(I, J)" },
};

export const ideals = [
  {
    name: "operations",
    counts: { singular: 90, m2: 50 },
    write(random, language) {
      const R = new Ring(random, random.pick(FIELDS), random.integer(1, 3));
      return [
        language.ring(R),
        random.oneIn(4) ? language.quotient([R.polynomial(2, 3)]) : [],
        language.ideal("I", R.reducibleGenerators()),
        language.ideal("J", R.degenerate(random.several(1, 2, () => R.polynomial(1, 2, 2)))),
        Object.entries(OPERATIONS[language.name]).map(([label, value]) => language.sayBasis(label, value)),
      ];
    },
  },
  {
    name: "elimination",
    counts: { singular: 50, m2: 30 },
    write(random, language) {
      const R = new Ring(random, random.pick(FIELDS), random.integer(3, 4));
      const gone = random.shuffled(R.variables).slice(0, random.integer(1, 2));
      return [
        language.ring(R),
        language.ideal("I", R.degenerate(random.several(2, 3, () => R.polynomial(0, 2)))),
        language.sayBasis(
          "ideal",
          language === singular ? `eliminate(I, ${gone.join("*")})` : `eliminate({${gone}}, I)`,
        ),
      ];
    },
  },
  {
    name: "hilbert",
    counts: { singular: 40, m2: 30 },
    write(random, language) {
      const R = new Ring(random, random.pick(PRIME_FIELDS), random.integer(2, 5));
      return [
        language.ring(R),
        language.ideal("I", R.forms()),
        language === singular
          ? 'I = std(I); say("dimension", dim(I)); say("degree", mult(I)); say("series", hilb(I, 1));'
          : 'say("dimension", dim I); say("degree", degree I); say("series", numerator hilbertSeries I); say("polynomial", hilbertPolynomial(I, Projective => false));',
      ];
    },
  },
  {
    name: "multigraded",
    counts: { m2: 30 },
    write(random) {
      const R = new Ring(random, random.pick(PRIME_FIELDS), 4);
      const term = (i, j) =>
        [
          R.scalar(),
          ...random.several(i, i, () => random.pick(["x", "y"])),
          ...random.several(j, j, () => random.pick(["z", "u"])),
        ].join("*");
      const biform = () => {
        const [i, j] = [random.integer(0, 2), random.integer(1, 2)];
        return random.several(1, 3, () => term(i, j)).join("+");
      };
      return [
        m2.ring(R, `Degrees => {2:{1,0}, 2:{${random.integer(0, 2)},1}}`),
        m2.ideal("I", random.several(2, 4, biform)),
        m2.say("series", "numerator hilbertSeries I"),
        m2.say("values", "apply(5, k -> hilbertFunction({k + 1, 2}, I))"),
        m2.say("syzygies", "apply(4, k -> sort degrees (res I)_k)"),
      ];
    },
  },
];
