import { AWKWARD_FIELDS, PRIME_FIELDS } from "../coefficients.mjs";
import { singular } from "../languages.mjs";
import { Ring } from "../ring.mjs";
import { variety } from "../varieties.mjs";

const smallRing = (random) => new Ring(random, random.pick(PRIME_FIELDS), random.integer(2, 3));

function nonMonomialGenerators(R) {
  const { random } = R;
  const power = (f) => `(${f})^${random.integer(2, 3)}`;
  return random.either(
    () => [power(R.polynomial(0, 1, 2)), power(R.polynomial(1, 2, 2))],
    () => [power("x"), `y^${random.integer(2, 4)}+${R.monomial(2, 3)}`, R.monomial(3, 4)],
    () => random.several(2, 3, () => R.polynomial(2, 3, 2)),
    () => random.several(2, 2, () => `${R.variable()}*(${R.polynomial(1, 3, 2)})`),
  );
}

function closureOfPower(language, n) {
  if (language === singular) return `list L = normalI(I, ${n}); sayBasis("closure", L[${n}]);`;
  return language.sayBasis("closure", `integralClosure(I, ${n})`);
}

export const closures = [
  {
    name: "monomial",
    counts: { singular: 40, m2: 25 },
    write(random, language) {
      const R = smallRing(random);
      const generators = random.several(2, 3, () => `${R.variable()}^2*${R.monomial(0, 3)}`);
      return [language.ring(R), language.ideal("I", generators), closureOfPower(language, random.integer(1, 2))];
    },
  },
  {
    name: "general",
    counts: { singular: 80, m2: 50 },
    write(random, language) {
      const R = smallRing(random);
      const generators = R.degenerate(nonMonomialGenerators(R));
      return [language.ring(R), language.ideal("I", generators), closureOfPower(language, random.pick([1, 1, 2]))];
    },
  },
  {
    name: "quotient-ring",
    counts: { m2: 50 },
    write(random, language) {
      const R = new Ring(random, random.pick(PRIME_FIELDS), 3);
      const relation = random.pick(["y^2-x^3", "y^2-x^2*(x+1)", "x*y-z^2", "x^2-y^2*z", "x*y-z^3", "z^2-x^3-y^4"]);
      return [
        language.ring(R),
        language.quotient([relation]),
        language.ideal(
          "I",
          random.several(1, 2, () => R.polynomial(1, 2, random.integer(1, 2))),
        ),
        language.sayBasis("closure", `lift(integralClosure(I, ${random.pick([1, 1, 2])}), ambient R)`),
      ];
    },
  },
  {
    name: "rees",
    counts: { singular: 30, m2: 30 },
    write(random, language) {
      const R = smallRing(random);
      if (language === singular)
        return [
          language.ring(R),
          language.ideal("I", nonMonomialGenerators(R)),
          'I = simplify(I, 2); def S = ReesAlgebra(I)[1]; setring S; short = 0; sayBasis("relations", ker);',
        ];
      return [
        language.ring(R),
        language.ideal(
          "I",
          random.several(2, 4, () => `x^3+${R.form(3, 2)}`),
        ),
        language.say("spread", "analyticSpread I"),
        language.say("linear type", "isLinearType I"),
        language.say("degrees", "sort degrees trim reesIdeal I"),
      ];
    },
  },
  {
    name: "disguised",
    counts: { singular: 50 },
    write(random) {
      const R = new Ring(random, random.pick([...PRIME_FIELDS, ...AWKWARD_FIELDS]), random.integer(2, 3));
      return [
        singular.ring(R),
        singular.ideal("I", R.disguised(nonMonomialGenerators(R))),
        closureOfPower(singular, 1),
        singular.say("holds for a second closure", "areEqual(L[1], normalI(L[1], 1)[1])"),
      ];
    },
  },
  {
    name: "singular-rings",
    counts: { m2: 50 },
    write(random, language) {
      const { R, equations } = variety(random, random.pick(PRIME_FIELDS));
      const generators = random.several(1, 2, () => R.polynomial(1, 2, random.integer(1, 2)));
      return [
        language.ring(R),
        language.ideal("I", equations),
        language.ideal("J", generators),
        "for P in minimalPrimes I do if P != 0 and not isSubset(J, P) then (",
        '  A = R / P; say("closure", basisOf P | basisOf lift(integralClosure promote(J, A), R));',
        ");",
      ];
    },
  },
  {
    name: "deep",
    counts: { singular: 40 },
    write(random) {
      const R = smallRing(random);
      const generators = R.variables.map((name) => `${name}^${random.integer(2, 4)}+${R.polynomial(2, 5, 2)}`);
      const I = random.oneIn(2) ? singular.ideal("I", generators) : `ideal I = jacob(${R.polynomial(3, 5, 4)});`;
      return [singular.ring(R), I, "I = simplify(I, 2);", closureOfPower(singular, 1)];
    },
  },
];
