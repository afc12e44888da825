import { factor } from "../factorization/factor.js";
import { dimension } from "../ideals/dimension.js";
import { Ideal } from "../ideals/ideal.js";
import { stage } from "../runtime/monitor.js";
import { hull, withoutComponentsOf } from "./equidimensional.js";
import { fibrePrimes } from "./fibre-components.js";
import { chooseParameters, GenericFibre } from "./generic-fibre.js";
import { isMonomialIdeal, monomialMinimalPrimes } from "./monomial.js";
import { examineTopComponents } from "./sections.js";
import { compareText, splitAndSolve } from "./splitting.js";
import { survivesLocalization, workingCopy } from "./working-ring.js";

/** By descending dimension, and then in an order that depends on the primes alone. None for the unit ideal. */
export function minimalPrimes(I: Ideal): Ideal[] {
  const { ideal, restore } = workingCopy(I);
  const primes = stage("minimal primes", () => splitAndSolve(ideal, primeParts));
  return primes.sort(comparePrimes).map(restore).filter(survivesLocalization);
}

export function isPrime(I: Ideal): boolean {
  const primes = minimalPrimes(I);
  return primes.length === 1 && I.includes(primes[0]);
}

/** Larger varieties first, then simpler bases. */
export function comparePrimes(P: Ideal, Q: Ideal): number {
  const [a, b] = [P.basis().elements, Q.basis().elements];
  const byShape = dimension(Q) - dimension(P) || a.length - b.length;
  if (byShape !== 0) return byShape;
  const k = a.findIndex((f, i) => !f.equals(b[i]));
  if (k < 0) return 0;
  return (
    a[k].degree() - b[k].degree() ||
    b[k].compareLead(a[k]) ||
    a[k].length - b[k].length ||
    compareText(`${a[k]}`, `${b[k]}`)
  );
}

/** The method of Gianni, Trager and Zacharias, for an ideal that cheaper means do not split. */
function primeParts(I: Ideal): Ideal[] {
  if (isMonomialIdeal(I)) return monomialMinimalPrimes(I);
  const { elements } = I.basis();
  if (elements.length === 1) return factor(elements[0]).factors.map((entry) => new Ideal(I.ring, [entry.factor]));
  const { integral, unmixed } = examineTopComponents(I, "integral");
  if (integral && unmixed) return [I];
  const top = integral ? [hull(I)] : fibrePrimes(new GenericFibre(I, chooseParameters(I)));
  if (dimension(I) === 0) return top;
  return [...top, ...splitAndSolve(top.reduce(withoutComponentsOf, I), primeParts)];
}
