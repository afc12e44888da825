import { FACTORING, GALOIS_FIELDS } from "../coefficients.mjs";
import { singular } from "../languages.mjs";
import { product, Ring } from "../ring.mjs";

function factoringRing(random, language) {
  const fields = [...FACTORING[language.name], ...(language === singular ? [] : GALOIS_FIELDS)];
  return new Ring(random, random.pick(fields), random.integer(1, 4));
}

function composite(R) {
  const { random } = R;
  const factor = () =>
    random.either(
      () => R.polynomial(0, 3, 4),
      () => `(${R.polynomial(0, 2)})^${random.integer(2, 3)}`,
      () => `(${R.polynomial(0, 1)})^${random.pick([2, 4, 6])}-(${R.monomial(0, 1)})^${random.pick([2, 4, 6])}`,
    );
  return product(random.several(1, 3, factor));
}

const FACTORS = {
  singular:
    'list L = factorize(f); for (int k = 2; k <= size(L[1]); k++) { say("factor", basisOf(ideal(L[1][k])) + string(L[2][k])); }',
  m2: 'if f != 0 then for q in toList factor f do if support q#0 != {} then say("factor", (monic q#0, q#1));',
};

export const factors = [
  {
    name: "factorization",
    counts: { singular: 110, m2: 50 },
    write(random, language) {
      const R = factoringRing(random, language);
      return [language.ring(R), language.polynomial("f", composite(R)), FACTORS[language.name]];
    },
  },
  {
    name: "gcd",
    counts: { singular: 50, m2: 30 },
    write(random, language) {
      const R = factoringRing(random, language);
      const common = composite(R);
      const multiple = (name) => language.polynomial(name, product([common, R.polynomial(0, 4)]));
      return [language.ring(R), multiple("f"), multiple("g"), language.sayBasis("gcd", "ideal(gcd(f, g))")];
    },
  },
  {
    name: "resultant",
    counts: { singular: 40, m2: 20 },
    write(random, language) {
      const R = factoringRing(random, language);
      const inX = (name) => language.polynomial(name, `x^${random.integer(4, 5)}+${R.polynomial(0, 3, 4)}`);
      return [language.ring(R), inX("f"), inX("g"), language.say("resultant", "resultant(f, g, x)")];
    },
  },
];
