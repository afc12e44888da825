import { AWKWARD_FIELDS, FACTORING, PRIME_FIELDS } from "../coefficients.mjs";
import { m2, singular } from "../languages.mjs";
import { product, Ring } from "../ring.mjs";

function reducibleIdeal(random, language) {
  const R = new Ring(random, random.pick(FACTORING[language.name]), random.pick([1, 2, 3, 3, 3, 4]));
  const generators = random.oneIn(5) ? R.finiteGenerators() : R.reducibleGenerators();
  const order = language === singular ? random.pick(["dp", "dp", "lp"]) : undefined;
  return [language.ring(R, order), language.ideal("I", generators)];
}

/** Embedded components are not unique, so only their primes are shown. */
const PRIMARY = {
  singular: `if (dim(std(I)) < 0) { return(); }
list L = primdecGTZ(I); ideal J = 1; int k, j, isEmbedded;
for (k = 1; k <= size(L); k++) {
  sayBasis("prime", L[k][2]); J = intersect(J, L[k][1]); isEmbedded = 0;
  for (j = 1; j <= size(L); j++) { if (j != k && isWithin(L[j][2], L[k][2])) { isEmbedded = 1; } }
  if (!isEmbedded) { sayBasis("isolated", L[k][1]); }
}
say("holds for the intersection", areEqual(I, J));`,
  m2: `if I != 1 then (
  L = primaryDecomposition I; primes = associatedPrimes I;
  for P in primes do sayBasis("prime", P);
  for Q in L do if number(primes, P -> isSubset(P, radical Q)) == 1 then sayBasis("isolated", Q);
  say("holds for the intersection", intersect L == I);
);`,
};

const MINIMAL_PRIMES = {
  singular: 'list L = minAssGTZ(I); for (int k = 1; k <= size(L); k++) { sayBasis("prime", L[k]); }',
  m2: 'for P in minimalPrimes I do sayBasis("prime", P);',
};

export const decompositions = [
  {
    name: "primes",
    counts: { singular: 100, m2: 40 },
    write: (random, language) => [
      reducibleIdeal(random, language),
      language.sayBasis("radical", "radical(I)"),
      MINIMAL_PRIMES[language.name],
    ],
  },
  {
    name: "primary",
    counts: { singular: 120, m2: 40 },
    write: (random, language) => [reducibleIdeal(random, language), PRIMARY[language.name]],
  },
  {
    name: "equidimensional",
    counts: { singular: 40, m2: 20 },
    write: (random, language) => [
      reducibleIdeal(random, language),
      language === singular
        ? 'if (dim(std(I)) >= 0) { sayBasis("hull", equidimMax(I)); sayBasis("radical", equiRadical(I)); }'
        : 'if I != 1 then sayBasis("hull", topComponents I);',
    ],
  },
  {
    name: "quotient-ring",
    counts: { m2: 40 },
    write(random) {
      const R = new Ring(random, random.pick(PRIME_FIELDS), 3);
      return [
        m2.ring(R),
        m2.quotient([R.polynomial(2, 3)]),
        m2.ideal("I", R.reducibleGenerators().slice(0, 2)),
        MINIMAL_PRIMES.m2,
        PRIMARY.m2,
      ];
    },
  },
  {
    name: "intersections",
    counts: { singular: 100 },
    write(random) {
      const R = new Ring(random, random.pick([...PRIME_FIELDS, ...AWKWARD_FIELDS]), 3);
      const generator = (name) => {
        const f = random.pick([
          name,
          `${name}^2+${R.polynomial(0, 1, 2)}`,
          `${name}^${random.integer(2, 3)}+${R.scalar()}`,
        ]);
        return product(random.several(1, 2, () => f));
      };
      const part = () => R.disguised(random.shuffled(R.variables).slice(0, random.integer(1, 3)).map(generator));
      const parts = random.several(2, 2, () => `ideal(${part().join(", ")})`);
      return [singular.ring(R), `ideal I = intersect(${parts.join(", ")});`, PRIMARY.singular];
    },
  },
];
