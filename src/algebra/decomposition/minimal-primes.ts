import { factor } from "../factorization/factor.js";
import { dimension } from "../ideals/dimension.js";
import { Ideal } from "../ideals/ideal.js";
import { stage } from "../runtime/monitor.js";
import { hull, withoutComponentsOf } from "./equidimensional.js";
import { fibrePrimes } from "./fibre-components.js";
import { chooseParameters, GenericFibre } from "./generic-fibre.js";
import { isMonomialIdeal, monomialMinimalPrimes } from "./monomial.js";
import { comparePrimes } from "./ordering.js";
import { examineTopComponents } from "./sections.js";
import { type Solver, splitAndSolve } from "./splitting.js";
import { survivesLocalization, workingCopy } from "./working-ring.js";

/** By descending dimension, and then in an order that depends on the primes alone. None for the unit ideal. */
export function minimalPrimes(I: Ideal): Ideal[] {
  const { ideal, restore } = workingCopy(I);
  const primes = stage("minimal primes", () => splitAndSolve(ideal, primeSolver));
  return primes.sort(comparePrimes).map(restore).filter(survivesLocalization);
}

export function isPrime(I: Ideal): boolean {
  const primes = minimalPrimes(I);
  return primes.length === 1 && I.includes(primes[0]);
}

/** The minimal primes, where the shape of the basis gives them away. */
function evidentPrimes(I: Ideal): Ideal[] | undefined {
  const { ring } = I;
  if (isMonomialIdeal(I)) return monomialMinimalPrimes(I);
  const { elements } = I.basis();
  if (elements.length === 1) return factor(elements[0]).factors.map((entry) => new Ideal(ring, [entry.factor]));
  return dimension(I) === 0 && I.isHomogeneous ? [new Ideal(ring, ring.generators())] : undefined;
}

/** Some primes of top dimension, followed by the primes of all other components. */
function withRemainder(I: Ideal, top: readonly Ideal[]): Ideal[] {
  return dimension(I) === 0 ? [...top] : [...top, ...splitAndSolve(top.reduce(withoutComponentsOf, I), primeSolver)];
}

const primeSolver: Solver = {
  prefersWhole: false,
  attempt(I) {
    const evident = evidentPrimes(I);
    if (evident) return evident;
    const { integral, unmixed } = examineTopComponents(I, "integral");
    if (!integral) return undefined;
    return unmixed ? [I] : withRemainder(I, [hull(I)]);
  },
  // The method of Gianni, Trager and Zacharias.
  solve: (I) => withRemainder(I, fibrePrimes(new GenericFibre(I, chooseParameters(I)))),
};
