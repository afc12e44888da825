import { squareFreePart } from "../factorization/square-free.js";
import { dimension } from "../ideals/dimension.js";
import { Ideal } from "../ideals/ideal.js";
import { intersect, saturate } from "../ideals/quotients.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { stage } from "../runtime/monitor.js";
import { hasSquareFreeLeads } from "./degrees.js";
import { hull, withoutComponentsOf } from "./equidimensional.js";
import { fibreRadical } from "./fibre-components.js";
import { chooseParameters, GenericFibre } from "./generic-fibre.js";
import { monomialRadical } from "./monomial.js";
import { examineTopComponents } from "./sections.js";
import { splitAndSolve } from "./splitting.js";
import { workingCopy } from "./working-ring.js";

export function radical(I: Ideal): Ideal {
  const { ideal, restore } = workingCopy(I);
  return stage("radical", () =>
    restore(directRadical(ideal) ?? intersectAll(ideal, splitAndSolve(ideal, radicalParts))),
  );
}

export function isRadical(I: Ideal): boolean {
  return I.includes(radical(I));
}

/** Whether some power of f lies in I. */
export function radicalContains(I: Ideal, f: Polynomial): boolean {
  return I.contains(f) || saturate(I, f).isUnit;
}

function intersectAll({ ring }: Ideal, ideals: readonly Ideal[]): Ideal {
  return ideals.length === 0 ? Ideal.unit(ring) : ideals.reduce((J, K) => intersect(J, K));
}

/** The radical, where the shape of the ideal or a section of its variety gives it away. */
function directRadical(I: Ideal): Ideal | undefined {
  if (I.isMonomial) return monomialRadical(I);
  const basis = I.generators.length === 1 ? I.generators : I.basis().elements;
  if (basis.length === 1) return new Ideal(I.ring, [squareFreePart(basis[0])]);
  if (hasSquareFreeLeads(I)) return I;
  if (basis.every((g) => g.length === 1)) return monomialRadical(I);
  const { reduced, unmixed } = examineTopComponents(I, "reduced");
  if (reduced) {
    const top = unmixed ? I : hull(I);
    return I.includes(top) ? I : intersect(top, radical(withoutComponentsOf(I, top)));
  }
  return dimension(I) === 0 ? fibreRadical(new GenericFibre(I, [])) : undefined;
}

/** The method of Krick and Logar; saturation, as in Laplagne's variant, keeps redundant components from arising. */
function radicalParts(I: Ideal): Ideal[] {
  const direct = directRadical(I);
  if (direct) return [direct];
  const top = fibreRadical(new GenericFibre(I, chooseParameters(I)));
  return [top, ...splitAndSolve(withoutComponentsOf(I, top), radicalParts)];
}
