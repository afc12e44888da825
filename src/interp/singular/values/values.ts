// Singular's data types. Values are shared freely and never change, except that a variable may update in place a
// container that it alone holds (see `Variable.isSoleOwner`).
import type { Coefficient } from "../../../algebra/coefficients/domain.js";
import { Ideal } from "../../../algebra/ideals/ideal.js";
import { Matrix } from "../../../algebra/modules/matrix.js";
import { Polynomial, type PolynomialRing } from "../../../algebra/polynomials/polynomial.js";
import { lastComponent } from "../../../algebra/polynomials/vectors.js";
import type { RingValue } from "../rings/ring.js";
import type { CoefficientRing, Link, PackageValue, Procedure, Struct } from "./objects.js";

export class NumberValue {
  readonly type = "number";

  constructor(
    readonly ring: PolynomialRing,
    readonly value: Coefficient,
  ) {}
}

export class VectorValue {
  readonly type = "vector";

  constructor(readonly vector: Polynomial) {}

  get ring(): PolynomialRing {
    return this.vector.ring;
  }
}

/** A list of generators, which may hold zeros and is never empty. */
abstract class Generated {
  readonly generators: Polynomial[];

  constructor(
    readonly ring: PolynomialRing,
    generators: readonly Polynomial[],
    /** The attribute `isSB`. */
    readonly isStandard: boolean,
  ) {
    this.generators = generators.length === 0 ? [ring.zero] : [...generators];
  }

  get nonZero(): Polynomial[] {
    return this.generators.filter((f) => !f.isZero);
  }
}

export class IdealValue extends Generated {
  readonly type = "ideal";
  readonly rank = 1;

  constructor(ring: PolynomialRing, generators: readonly Polynomial[], isStandard = false) {
    super(ring, generators, isStandard);
  }

  static of(ideal: Ideal): IdealValue {
    return new IdealValue(ideal.ring, ideal.generators);
  }

  /** The kernel's ideal, without the relations of a qring; `RingValue.preimage` adds those. */
  toIdeal(): Ideal {
    return new Ideal(this.ring, this.generators);
  }

  withGenerators(generators: readonly Polynomial[], isStandard = false): IdealValue {
    return new IdealValue(this.ring, generators, isStandard);
  }

  toMatrix(): Matrix {
    return Matrix.fromRows(this.ring, [this.generators]);
  }
}

export class ModuleValue extends Generated {
  readonly type = "module";
  /** That of the free module that holds it. */
  rank: number;

  /** The rank is raised to the last component that occurs. */
  constructor(ring: PolynomialRing, generators: readonly Polynomial[], rank = 1, isStandard = false) {
    super(ring, generators, isStandard);
    this.rank = generators.reduce((last, v) => Math.max(last, lastComponent(v)), rank);
  }

  static of(matrix: Matrix): ModuleValue {
    return new ModuleValue(matrix.ring, matrix.vectors(), matrix.rowCount);
  }

  withGenerators(generators: readonly Polynomial[], isStandard = false): ModuleValue {
    return new ModuleValue(this.ring, generators, this.rank, isStandard);
  }

  toMatrix(): Matrix {
    return Matrix.fromVectors(this.ring, Math.max(1, this.rank), this.generators);
  }
}

export type Submodule = IdealValue | ModuleValue;

export class IntVec {
  readonly type = "intvec";

  constructor(readonly entries: number[]) {}
}

abstract class Table<Entry> {
  constructor(
    readonly rowCount: number,
    readonly columnCount: number,
    /** Row by row. */
    readonly entries: Entry[],
  ) {}

  /** Rows and columns count from 0. */
  at(i: number, j: number): Entry {
    return this.entries[i * this.columnCount + j];
  }

  rows(): Entry[][] {
    const width = this.columnCount;
    return Array.from({ length: this.rowCount }, (_, i) => this.entries.slice(i * width, (i + 1) * width));
  }
}

export class IntMat extends Table<number> {
  readonly type = "intmat";

  static fromRows(rows: readonly (readonly number[])[]): IntMat {
    return new IntMat(rows.length, rows[0]?.length ?? 0, rows.flat());
  }
}

export class BigIntMat extends Table<bigint> {
  readonly type = "bigintmat";
}

export class ListValue {
  readonly type = "list";
  /** The ring that its items belong to, once `ringOf` has looked; null for none. */
  knownRing: PolynomialRing | null | undefined = undefined;
  /** The position where `ringOf` last found that ring, and where it starts to look again. */
  ringPosition = 0;
  /** While one variable alone holds this list: the items that the list alone holds, which may change in place too. */
  ownItems: Set<Value> | undefined = undefined;

  constructor(
    readonly items: Value[],
    /** On a result of `normal`, its rings; on its k-th entry, the k-th of them. See edition.ts. */
    readonly normalRings?: readonly RingValue[],
    readonly standsFor?: RingValue,
  ) {}
}

export class MapValue {
  readonly type = "map";

  constructor(
    readonly ring: PolynomialRing,
    /** The source is looked up by this name whenever the map is applied. */
    readonly sourceName: string,
    readonly images: readonly Polynomial[],
  ) {}
}

export class ResolutionValue {
  readonly type = "resolution";

  constructor(
    readonly ring: PolynomialRing,
    /** The resolved ideal or module, then each module of syzygies. */
    readonly modules: readonly Submodule[],
    readonly isMinimal: boolean,
  ) {}

  /** The number of modules before the first that is zero. */
  get length(): number {
    const end = this.modules.findIndex((M) => M.nonZero.length === 0);
    return end < 0 ? this.modules.length : end;
  }
}

/** What a procedure without a result gives, and what fills the gaps of a list. */
export const NONE = { type: "none" } as const;

/** An `int` is a number, a `poly` the kernel's `Polynomial`, and a `matrix` the kernel's `Matrix`. */
export interface ValueTypes {
  int: number;
  bigint: bigint;
  string: string;
  poly: Polynomial;
  matrix: Matrix;
  number: NumberValue;
  vector: VectorValue;
  ideal: IdealValue;
  module: ModuleValue;
  intvec: IntVec;
  intmat: IntMat;
  bigintmat: BigIntMat;
  list: ListValue;
  map: MapValue;
  resolution: ResolutionValue;
  ring: RingValue;
  cring: CoefficientRing;
  proc: Procedure;
  link: Link;
  package: PackageValue;
  newstruct: Struct;
  none: typeof NONE;
}

export type TypeName = keyof ValueTypes;
export type Value = ValueTypes[TypeName];

/** An array is an expression list, as in `1, 2` or `v[2..4]`. */
export type Result = Value | Value[];

export function typeOf(value: Value): TypeName {
  if (typeof value === "number") return "int";
  if (typeof value === "string") return "string";
  if (typeof value === "bigint") return "bigint";
  if (value instanceof Polynomial) return "poly";
  return value instanceof Matrix ? "matrix" : value.type;
}

export function is<T extends TypeName>(value: Value | undefined, type: T): value is ValueTypes[T] {
  return value !== undefined && typeOf(value) === type;
}

/** What `typeof` answers. */
export function typeName(value: Value): string {
  return is(value, "newstruct") ? value.definition.name : typeOf(value);
}

/** The polynomial ring that a value belongs to, if it belongs to one. */
export function ringOf(value: Value): PolynomialRing | undefined {
  if (typeof value !== "object") return undefined;
  if (!(value instanceof ListValue)) return "ring" in value ? value.ring : undefined;
  const { items, ringPosition } = value;
  for (let k = 0; k < items.length && value.knownRing === undefined; k++) {
    value.ringPosition = (ringPosition + k) % items.length;
    value.knownRing = ringOf(items[value.ringPosition]);
  }
  value.knownRing ??= null;
  return value.knownRing ?? undefined;
}
