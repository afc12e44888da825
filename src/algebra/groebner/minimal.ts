import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { stage } from "../runtime/monitor.js";
import { Buchberger } from "./buchberger.js";
import type { BasisOptions } from "./problem.js";

/**
 * Those generators, by ascending degree, that a Gröbner basis of the earlier ones and of `modulo`, carried up to their
 * degree, does not reduce to zero. They generate the same; for homogeneous input they do so minimally.
 */
export function minimalGenerators(
  ring: PolynomialRing,
  generators: readonly Polynomial[],
  options: BasisOptions & { readonly modulo?: readonly Polynomial[] } = {},
): Polynomial[] {
  const run = new Buchberger(ring, options);
  const entry = (counts: boolean) => (f: Polynomial) => ({ f, counts, degree: run.degree(f) });
  const inputs = [...(options.modulo ?? []).map(entry(false)), ...generators.map(entry(true))].filter(
    ({ f }) => !f.isZero,
  );
  const kept: Polynomial[] = [];
  stage("minimal generators", () => {
    for (const { f, counts, degree } of inputs.sort((a, b) => a.degree - b.degree)) {
      run.advance(degree);
      if (run.add(f) && counts) kept.push(f);
    }
  });
  return kept;
}
