import { GroebnerBasis } from "../../../algebra/groebner/basis.js";
import { Module } from "../../../algebra/modules/module.js";
import { basisMatrix } from "../../../algebra/modules/spans.js";
import type { Ring } from "../rings/index.js";
import { defineType, type Fields, NativeTable, T } from "../values/index.js";
import { type MatrixValue, mapValue } from "./matrix.js";

export const GroebnerBasisType = defineType<GroebnerBasisValue>("GroebnerBasis", T.MutableHashTable, {
  synonym: "Gröbner basis",
  native: true,
});

/** The Gröbner basis of the span of some generators and relations. */
export class GroebnerBasisValue extends NativeTable {
  private cachedMatrix: MatrixValue | undefined;

  constructor(
    readonly ring: Ring,
    readonly module: Module,
    public basis: GroebnerBasis,
    /** The degree after which the computation was stopped, if it was. */
    public degreeLimit?: number,
  ) {
    super(GroebnerBasisType);
  }

  /** A computation that was stopped goes on in the same object. */
  advance(basis: GroebnerBasis, degreeLimit?: number): this {
    [this.basis, this.degreeLimit, this.cachedMatrix] = [basis, degreeLimit, undefined];
    return this;
  }

  /** `gens gb`. */
  get matrix(): MatrixValue {
    this.cachedMatrix ??= mapValue(
      this.ring,
      basisMatrix(this.module.span(), this.basis, this.degreeLimit === undefined),
    );
    return this.cachedMatrix;
  }

  /** The basis as given to `forceGB`: not sorted, and not scaled. */
  static declared(f: MatrixValue): GroebnerBasisValue {
    const columns = f.columns();
    const elements = [...columns.ringRelations(), ...columns.withoutZeroColumns().vectors()];
    const value = new GroebnerBasisValue(f.ring, Module.image(columns), new GroebnerBasis(f.ring.flat, elements));
    value.cachedMatrix = f;
    return value;
  }

  protected override fields(): Fields {
    return { ...super.fields(), ring: () => this.ring.value, target: () => this.matrix.target };
  }
}
