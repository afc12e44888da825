import { transfer } from "../polynomials/maps.js";
import { byDegree, range } from "../polynomials/order.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import type { AffineRing } from "./affine-ring.js";
import { withExtraVariables } from "./elimination.js";
import { Ideal } from "./ideal.js";

/** Preimages of A's variables under the map that sends those of `source` to `images`; undefined unless it is onto. */
export function sectionOf(
  source: PolynomialRing,
  images: readonly Polynomial[],
  A: AffineRing,
): Polynomial[] | undefined {
  const n = A.ambient.variableCount;
  const graph = withExtraVariables(
    A.ambient,
    images.map(() => 1),
  ).with({ order: byDegree(range(n)) });
  const ideal = new Ideal(graph, [
    ...A.relations.generators.map((f) => transfer(f, graph)),
    ...images.map((f, v) => graph.variable(n + v).subtract(transfer(f, graph))),
  ]);
  const forms = range(n).map((v) => ideal.reduce(graph.variable(v)));
  if (forms.some((f) => f.support()[0] < n)) return undefined;
  return forms.map((f) => transfer(f, source, range(graph.variableCount, -n)));
}
