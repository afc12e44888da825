// Syzygies and cofactors, from one Gröbner basis of the generators with a unit vector attached to each.
import { positiveWeights } from "../polynomials/grading.js";
import { transfer } from "../polynomials/maps.js";
import { range } from "../polynomials/order.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { entriesOf, lastComponent, mapComponents, unitVector } from "../polynomials/vectors.js";
import { type GroebnerBasis, groebnerBasis } from "./basis.js";
import { shiftedDegree } from "./problem.js";

export interface TrackingOptions {
  /** Polynomials or vectors, as the generators are, that count as zero. */
  readonly modulo?: readonly Polynomial[];
  /** A Gröbner basis of the ideal of a quotient ring: its multiples count as zero in every component. */
  readonly relations?: readonly Polynomial[];
  /** As in `BasisOptions`. */
  readonly weights?: readonly number[];
  readonly shifts?: readonly number[];
  /** The rank of the free module, where it exceeds the last component that occurs. */
  readonly rank?: number;
}

export interface Division {
  /** One for each generator. */
  readonly quotients: readonly Polynomial[];
  readonly remainder: Polynomial;
}

/** A Gröbner basis that knows how its elements come from the generators, which are all polynomials or all vectors. */
export class TrackedBasis {
  private readonly rank: number;
  private readonly tracking: PolynomialRing;
  private readonly basis: GroebnerBasis;

  constructor(
    readonly ring: PolynomialRing,
    readonly generators: readonly Polynomial[],
    { modulo = [], relations = [], weights = positiveWeights(ring), shifts = [], rank = 1 }: TrackingOptions = {},
  ) {
    this.rank = [...generators, ...modulo].reduce((last, f) => Math.max(last, lastComponent(f)), Math.max(rank, 1));
    const original = range(this.rank).map(() => 1);
    const degrees = generators.map((f) => (f.isZero ? 0 : shiftedDegree(f, weights, shifts)));
    const tracking = ring.with({ order: [{ kind: "weight", weights: [], shifts: original }, ...ring.order] });
    this.tracking = tracking;
    const tagged = generators.map((f, i) => this.embed(f).add(unitVector(tracking, this.rank + 1 + i)));
    const known = relations.flatMap((g) =>
      range(this.rank + generators.length, 1).map((c) => transfer(g, tracking).multiply(unitVector(tracking, c))),
    );
    this.basis = groebnerBasis(tracking, [...tagged, ...modulo.map((f) => this.embed(f))], {
      weights,
      shifts: [...original.map((_, c) => shifts[c] ?? 0), ...degrees],
      known,
    });
  }

  /** Generators of the vectors a with sum a[i] generators[i] = 0. They include the multiples of the relations. */
  syzygies(): Polynomial[] {
    return this.basis.elements.filter((g) => g.component(0) > this.rank).map((g) => this.tag(g));
  }

  /** f = sum quotients[i] generators[i] + remainder, up to what counts as zero. The remainder is the normal form. */
  divide(f: Polynomial): Division {
    const beyond = f.filterTerms((t) => f.component(t) > this.rank);
    const reduced = this.basis.reduce(this.embed(f.subtract(beyond)));
    const isVector = lastComponent(f) > 0;
    const remainder = mapComponents(reduced, (c) => (c > this.rank ? -1 : isVector ? c : 0));
    return {
      quotients: entriesOf(this.tag(reduced).negate(), this.generators.length),
      remainder: transfer(remainder, this.ring).add(beyond),
    };
  }

  private embed(f: Polynomial): Polynomial {
    return transfer(
      mapComponents(f, (c) => Math.max(c, 1)),
      this.tracking,
    );
  }

  private tag(g: Polynomial): Polynomial {
    return transfer(
      mapComponents(g, (c) => (c > this.rank ? c - this.rank : -1)),
      this.ring,
    );
  }
}

/** Generators, not minimal ones, of the module of relations among polynomials or among vectors. */
export function syzygies(
  ring: PolynomialRing,
  generators: readonly Polynomial[],
  options?: TrackingOptions,
): Polynomial[] {
  return new TrackedBasis(ring, generators, options).syzygies();
}
