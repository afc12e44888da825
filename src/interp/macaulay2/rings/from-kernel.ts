// Rings for results that the kernel has computed.
import { transfer } from "../../../algebra/polynomials/maps.js";
import type { PolynomialRing as FlatRing, Polynomial } from "../../../algebra/polynomials/polynomial.js";
import type { Variable } from "../values/index.js";
import { IdealValue } from "./ideal.js";
import { Monoid } from "./monoid.js";
import { blocksOfOrder } from "./orders.js";
import { PolynomialRing } from "./polynomial-ring.js";
import { quotientRing } from "./quotient-ring.js";
import type { Ring } from "./ring.js";

/**
 * A ring like a kernel ring modulo some relations: with its degrees and its order.
 * `scalars` is the ring of its coefficients. `transfer(f, ring.flat)` brings polynomials over.
 */
export function ringFromKernel(
  scalars: Ring,
  model: FlatRing,
  variables: readonly Variable[],
  relations: readonly Polynomial[] = [],
): Ring {
  const order = blocksOfOrder(model.order, model.variableCount);
  const monoid = new Monoid({ variables, degrees: model.degrees, order, flags: { Global: model.isGlobal } });
  const ring = new PolynomialRing(scalars, monoid);
  const generators = relations.map((f) => transfer(f, ring.flat));
  return quotientRing(new IdealValue(ring, generators));
}
