// The data types that are no mathematics.
import type { Domain } from "../../../algebra/coefficients/domain.js";
import type { Source } from "../../../lexer/source.js";
import type { Block } from "../../../parser/ast/singular.js";
import type { RingValue } from "../rings/ring.js";
import type { Variable } from "../scopes.js";
import type { Result, Value } from "./values.js";

export interface ProcedureDetails {
  readonly library?: string;
  readonly isStatic?: boolean;
  readonly help?: string;
  /** The body as `string` shows it. */
  readonly text?: () => string;
  readonly example?: { readonly source: Source; readonly block: Block };
  /** Whether some parameter is passed by reference. */
  readonly hasAliases?: boolean;
}

export class Procedure {
  readonly type = "proc";

  constructor(
    readonly name: string,
    /** `variables` are the caller's, for `alias` parameters. */
    readonly invoke: (args: Value[], variables?: readonly (Variable | undefined)[]) => Result,
    readonly details: ProcedureDetails = {},
  ) {}
}

export class PackageValue {
  readonly type = "package";
  readonly variables = new Map<string, Variable>();
  /** The text of the user's library that it was loaded from. */
  source: Source | undefined;

  constructor(
    readonly name: string,
    /** The file that it was loaded from. */
    public library?: string,
  ) {}
}

/** A text file. */
export class Link {
  readonly type = "link";
  isOpen = false;

  constructor(
    readonly path: string,
    readonly mode: "r" | "w" | "a" | "",
  ) {}
}

/** `QQ`, `ZZ` or `ZZ/p`. */
export class CoefficientRing {
  readonly type = "cring";

  constructor(readonly domain: Domain) {}
}

export interface StructDefinition {
  readonly name: string;
  readonly parent: StructDefinition | undefined;
  /** Each member's type, the parent's first. */
  readonly members: ReadonlyMap<string, string>;
  /** The procedures installed for commands and operators, under `name/argumentCount`. */
  readonly methods: Map<string, Procedure>;
}

export interface Field {
  readonly value: Value;
  /** The basering when a value that belongs to a ring was stored. */
  readonly ring: RingValue | undefined;
}

/** A value of a type that `newstruct` defined. Members that were never set are missing from `fields`. */
export class Struct {
  readonly type = "newstruct";

  constructor(
    readonly definition: StructDefinition,
    readonly fields: ReadonlyMap<string, Field> = new Map(),
  ) {}
}
