// What is known of a value without running the program.

export type Kind =
  | "nothing"
  | "unknown"
  | "bool"
  | "int"
  | "bigint"
  | "rational"
  | "string"
  | "intvec"
  | "list"
  | "sequence"
  | "function"
  | "option"
  | "field"
  | "ring"
  | "number"
  | "poly"
  | "fraction"
  | "ideal"
  | "basis"
  | "matrix"
  | "vector"
  | "map"
  | "resolution"
  | "betti"
  | "series"
  /** A submodule of a free module, held as its generators: Singular's `module`. */
  | "submodule"
  /** A module held as its presentation. */
  | "module"
  /** The module R/I, held as I. */
  | "cyclic"
  /** The `x` of `x_1` or `x(1)`. */
  | "indexed";

export interface Ring {
  /** An expression for it in the target language. */
  name: string;
  /** By their names in the source; an indexed family counts once. */
  readonly variables: readonly string[];
  readonly parameters: readonly string[];
  /** As the target language writes the coefficients. */
  readonly coefficients: string;
  readonly isLocal?: boolean;
  /** Where the grading is not the standard one: how many integers make a degree, and an expression for the degrees. */
  readonly grading?: {
    readonly rank: number;
    readonly degrees: () => string;
    /** Whether it has variables that the system chose, as a normalization has. */
    readonly isDerived?: boolean;
  };
  /** For a quotient: the polynomial ring, and the name of the ideal in it. */
  readonly quotient?: { readonly ambient: Ring; readonly relations: string };
  /** The objects that come with a ring that a Singular procedure returns, such as `norid`. */
  readonly exports?: Map<string, Type>;
}

export interface Type {
  readonly kind: Kind;
  /** The ring that it belongs to; for a ring, itself; for a map, its target. */
  readonly ring?: Ring;
  /** The source of a map. */
  readonly source?: Ring;
  /** The type of every item of a list. */
  readonly item?: Type;
  /** The type of each item, where their number is known. */
  readonly items?: readonly Type[];
  /** The name of an option. */
  readonly key?: string;
  /** For a `MonomialIdeal`, whose generators are always minimal. */
  readonly isMonomial?: boolean;
  /** For a matrix of numbers that belongs to no polynomial ring. */
  readonly scalars?: "ZZ" | "QQ";
}

export const INT: Type = { kind: "int" };
export const BOOL: Type = { kind: "bool" };
export const STRING: Type = { kind: "string" };
export const UNKNOWN: Type = { kind: "unknown" };

const RING_DEPENDENT = new Set<string>(
  "rational number poly fraction ideal basis matrix vector map resolution submodule module cyclic".split(" "),
);

export function dependsOnRing(type: Type): boolean {
  return RING_DEPENDENT.has(type.kind) || partsOf(type).some(dependsOnRing);
}

function partsOf(type: Type): readonly Type[] {
  return type.items ?? (type.item ? [type.item] : []);
}

/** The ring that a value, or what it holds, belongs to. */
export function ringOf(type: Type): Ring | undefined {
  if (RING_DEPENDENT.has(type.kind)) return type.ring;
  return partsOf(type).map(ringOf).find(Boolean);
}

export function inRing(type: Type, ring: Ring | undefined): Type {
  if (RING_DEPENDENT.has(type.kind)) return { ...type, ring };
  if (!dependsOnRing(type)) return type;
  return { ...type, item: type.item && inRing(type.item, ring), items: type.items?.map((item) => inRing(item, ring)) };
}

/** Each converts to the later ones. */
const NUMERIC: readonly Kind[] = ["int", "bigint", "rational", "number", "poly"];

export function widens(from: Kind, to: Kind): boolean {
  return NUMERIC.includes(from) && NUMERIC.indexOf(from) <= NUMERIC.indexOf(to);
}

/** A type that holds the values of both, or `unknown`. */
export function join(a: Type, b: Type): Type {
  if (a.kind === "list" && b.kind === "list") {
    const item = a.item && b.item ? join(a.item, b.item) : (a.item ?? b.item);
    const { items } = b;
    const isSameShape = items && a.items?.length === items.length;
    return { kind: "list", item, items: isSameShape ? a.items?.map((each, k) => join(each, items[k])) : undefined };
  }
  if (a.ring && b.ring && a.ring !== b.ring) return UNKNOWN;
  if (a.kind === b.kind) return a.ring ? a : b;
  if (widens(a.kind, b.kind)) return b;
  return widens(b.kind, a.kind) ? a : UNKNOWN;
}

export function listOf(item: Type | undefined): Type {
  return { kind: "list", item };
}

export function tupleOf(items: readonly Type[]): Type {
  return { kind: "list", items, item: items.length > 0 ? items.reduce(join) : undefined };
}

export function itemType(list: Type, position?: number): Type {
  return (position === undefined ? undefined : list.items?.at(position)) ?? list.item ?? UNKNOWN;
}

export function describe(type: Type): string {
  if (type.kind === "option") return `${type.key} => ...`;
  if (type.kind === "unknown") return "a value whose type cannot be inferred";
  return type.kind === "list" && type.item ? `list of ${describe(type.item)}` : type.kind;
}
