import {
  associatedPrimesOfModule,
  canonicalMap,
  primaryDecompositionOfModule,
} from "../../../../algebra/decomposition/modules.js";
import { radicalContains } from "../../../../algebra/decomposition/radical.js";
import { annihilator } from "../../../../algebra/modules/invariants.js";
import { intersectSpans, minimalColumns } from "../../../../algebra/modules/spans.js";
import { ScriptError } from "../../../errors.js";
import { builtin, extend, on, topic } from "../../declarations.js";
import { AnyQuotient, ModuleOrRing, ModuleType, type ModuleValue, sameRing } from "../../modules/index.js";
import { IdealType, IdealValue } from "../../rings/index.js";
import { list } from "../../values/index.js";
import { inOrder, PRIMARY_OPTIONS, PRIME_OPTIONS, primesWithin } from "./decomposition.js";

function isPrimarySubmodule(M: ModuleValue, N: ModuleValue): boolean {
  sameRing(M, N);
  if (!M.module.includes(N.module)) throw new ScriptError("expected a submodule of the first module");
  return associatedPrimesOfModule(M.module.modulo(N.module.generatorMatrix())).length === 1;
}

function isSupportedInZeroLocus(I: IdealValue, M: ModuleValue): boolean {
  const support = sameRing(I, M).algebra.ideal(annihilator(M.module));
  return I.generators.every((f) => radicalContains(support, f));
}

/** The intersection of the primary components whose primes lie in P. */
function kernelOfLocalization(M: ModuleValue, P: IdealValue): ModuleValue {
  sameRing(M, P);
  const { module } = M;
  const within = primaryDecompositionOfModule(module).filter(({ prime }) => P.preimage.includes(prime));
  const span = intersectSpans(module.span(), ...within.map(({ primary }) => primary.span()));
  return M.with(module.generatedBy(minimalColumns(span, module.relations)));
}

export const moduleDecomposition = topic("Radicals and decompositions", [
  extend(
    "associatedPrimes",
    on([ModuleType], PRIME_OPTIONS, ({ ring, module }, { CodimensionLimit }) =>
      primesWithin(new IdealValue(ring, []), associatedPrimesOfModule(module), CodimensionLimit),
    ),
  ),
  extend(
    "primaryDecomposition",
    on([ModuleOrRing], PRIMARY_OPTIONS, (M) =>
      list(
        inOrder(new IdealValue(M.ring, []), primaryDecompositionOfModule(M.module), ({ prime }) => prime).map(
          ({ primary }) => M.with(primary),
        ),
      ),
    ),
  ),
  extend("isPrimary", on([ModuleType, ModuleType], PRIME_OPTIONS, isPrimarySubmodule)),
  extend(
    "topComponents",
    on([ModuleType], (M) => M.with(canonicalMap(M.module).image)),
  ),
  builtin({
    name: "kernelOfLocalization",
    help: "The elements of a module that vanish in its localization at a prime.",
    example: "R = QQ[x, y]; kernelOfLocalization(R^1/(x^2, x*y), ideal x)",
    methods: [on([ModuleType, IdealType], kernelOfLocalization)],
  }),
  builtin({
    name: "isSupportedInZeroLocus",
    help: "Whether a power of an ideal annihilates a module, or the quotient by a second ideal.",
    example: "R = QQ[x, y]; isSupportedInZeroLocus(ideal(x, y), R^1/(x^2, y^3))",
    methods: [on([IdealType, AnyQuotient], isSupportedInZeroLocus)],
  }),
]);
