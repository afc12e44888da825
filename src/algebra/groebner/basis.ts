import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { UnsupportedError } from "../runtime/errors.js";
import { stage } from "../runtime/monitor.js";
import { buchberger } from "./buchberger.js";
import type { BasisOptions } from "./problem.js";
import { Reducer } from "./reducer.js";

/** A Gröbner basis of an ideal or of a submodule of a free module. */
export class GroebnerBasis {
  private reducer: Reducer | undefined;

  /** `elements` must be a Gröbner basis, without zeros. Those from `groebnerBasis` are reduced, monic and ascending. */
  constructor(
    readonly ring: PolynomialRing,
    readonly elements: readonly Polynomial[],
  ) {}

  /** Whether it generates the unit ideal. */
  get isUnit(): boolean {
    return this.elements.some((g) => g.isOne);
  }

  /** The normal form. The basis of an ideal reduces vectors too, entry by entry. */
  reduce(f: Polynomial): Polynomial {
    if (this.ring.owned(f).isZero || this.elements.length === 0) return f;
    this.reducer ??= new Reducer(this.ring, this.elements);
    return this.reducer.normalForm(f);
  }

  contains(f: Polynomial): boolean {
    return this.reduce(f).isZero;
  }
}

/** The reduced Gröbner basis of polynomials, or of vectors, by the method that suits the ring and the input. */
export function groebnerBasis(
  ring: PolynomialRing,
  generators: readonly Polynomial[],
  options: BasisOptions = {},
): GroebnerBasis {
  if (!ring.domain.isField) throw new UnsupportedError("a Gröbner basis over coefficients that are no field");
  if (!ring.isGlobal) throw new UnsupportedError("a standard basis under a local order");
  for (const f of generators) ring.owned(f);
  return new GroebnerBasis(
    ring,
    stage("Gröbner basis", () => buchberger(ring, generators, options)),
  );
}
