import { preimage, withExtraVariables } from "../../../algebra/ideals/elimination.js";
import { Ideal } from "../../../algebra/ideals/ideal.js";
import { transfer } from "../../../algebra/polynomials/maps.js";
import { UnsupportedError } from "../../../algebra/runtime/errors.js";
import { DerivedField, FractionField } from "./fields.js";
import { flattenedIdeal, mapFromEnd } from "./flatten.js";
import type { IdealValue } from "./ideal.js";
import { RingMapValue } from "./ring-map.js";

/** The preimage of an ideal of the target, as an ideal of the source's flat ring that holds its relations. */
export function preimageUnder(f: RingMapValue, J: IdealValue): Ideal {
  const { source, target } = f;
  const { flat } = source;
  if (source.invertedVariables.length > 0) throw new UnsupportedError("an ideal of a ring with inverses");
  if (source.isField) return J.preimage.isUnit ? Ideal.unit(flat) : new Ideal(flat, []);
  if (f.fixesScalars) {
    return preimage(flat, f.images.slice(0, flat.variableCount), J.preimage).plus(source.algebra.relations);
  }
  if (target instanceof FractionField) return J.preimage.isUnit ? Ideal.unit(flat) : kernelIntoFractions(f, target);
  if (target.scalars instanceof DerivedField && target.baseRings.includes(source.scalars)) {
    const unfolded = flattenedIdeal(target, source.scalars);
    const map = mapFromEnd(unfolded.ring, target);
    const composite = new RingMapValue(
      unfolded.ring,
      source,
      f.images.map((g) => map.apply(g)),
    );
    if (composite.fixesScalars) return preimageUnder(composite, unfolded.plus(J.generators.map((g) => map.apply(g))));
  }
  throw new UnsupportedError("the kernel of a ring map that changes the coefficients");
}

/** The fractions lie in the ring where their denominators have inverses, which is affine. */
function kernelIntoFractions({ source, images }: RingMapValue, field: FractionField): Ideal {
  const { base } = field;
  const parts = images.map((g) => field.parts(g.leadCoefficient));
  const numerators = new RingMapValue(
    base,
    source,
    parts.map(({ numerator }) => numerator),
  );
  const count = source.flat.variableCount;
  if (!numerators.fixesScalars || parts.slice(count).some(({ denominator }) => !denominator.isOne)) {
    throw new UnsupportedError("the kernel of a ring map that changes the coefficients");
  }
  const fractions = parts.slice(0, count);
  const localized = withExtraVariables(
    base.flat,
    fractions.map(() => 1),
  );
  const inverse = (k: number) => localized.variable(base.flat.variableCount + k);
  const relations = [
    ...base.algebra.relations.generators.map((g) => transfer(g, localized)),
    ...fractions.map(({ denominator }, k) =>
      transfer(denominator, localized).multiply(inverse(k)).subtract(localized.one),
    ),
  ];
  const values = fractions.map(({ numerator }, k) => transfer(numerator, localized).multiply(inverse(k)));
  return preimage(source.flat, values, new Ideal(localized, relations)).plus(source.algebra.relations);
}
