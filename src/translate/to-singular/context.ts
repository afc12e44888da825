// The state of a translation to Singular: what each Macaulay2 name stands for, and which Singular names are declared.
import type { Expression } from "../../parser/ast/macaulay2.js";
import { atom, type Code, commaSeparated, isSimple, refuse } from "../code.js";
import { dependsOnRing, inRing, type Kind, type Ring, ringOf, type Type } from "../types.js";
import type { Line, Writer } from "../writer.js";
import { RESERVED } from "./reserved.js";

export interface Binding {
  /** Undefined where the statement that set it was not translated. */
  code: Code | undefined;
  /** For a Singular variable, which can be assigned to. */
  readonly declaration?: Line;
}

export class Scope {
  readonly bindings = new Map<string, Binding>();

  constructor(readonly parent?: Scope) {}

  find(name: string): Binding | undefined {
    return this.holderOf(name)?.bindings.get(name);
  }

  holderOf(name: string): Scope | undefined {
    return this.bindings.has(name) ? this : this.parent?.holderOf(name);
  }

  encloses(inner: Scope | undefined): boolean {
    return inner !== undefined && (inner === this || this.encloses(inner.parent));
  }
}

/** The top level, or one procedure. */
export class Frame {
  /** For each name, the rings that it is declared in; undefined stands for all. */
  readonly declared = new Map<string, (Ring | undefined)[]>();
  /** Loop counters that are declared, and free again. */
  readonly idleCounters = new Set<string>();
  /** Rings that are made within a loop or a branch, so that nothing of theirs can be declared ahead of it. */
  readonly innerRings = new Set<Ring>();
  /** Each `return`, to be written once the type of all is known. */
  readonly results: { readonly value: Code; readonly line: Line }[] = [];
  /** The ring for fractions and matrices that belong to no other. */
  rationals: Ring | undefined;

  constructor(
    readonly scope: Scope,
    /** The ring that a procedure is called in. */
    readonly ring?: Ring,
  ) {}
}

/** What `break` and `continue` have to do in the innermost loop. */
interface Loop {
  readonly step: string;
  readonly ring: Ring | undefined;
  readonly collect?: (value: Code) => void;
}

const SINGULAR_TYPES: Partial<Record<Kind, string>> = {
  bool: "int",
  rational: "number",
  sequence: "list",
  fraction: "list",
  basis: "ideal",
  cyclic: "ideal",
  submodule: "module",
  series: "intvec",
  betti: "intmat",
  unknown: "def",
};

export function singularType({ kind }: Type): string {
  if (["nothing", "function", "option", "field", "indexed"].includes(kind)) {
    refuse(`Singular has no variable that holds this (${kind})`);
  }
  return SINGULAR_TYPES[kind] ?? kind;
}

/** `a, b` for `ideal(a, b)`. */
export function generatorList({ text, items }: Code): string {
  return items && text.startsWith("ideal(") ? commaSeparated(items) : text;
}

export abstract class Context {
  readonly globals = new Frame(new Scope());
  frame = this.globals;
  scope = this.globals.scope;
  loop: Loop | undefined;

  constructor(
    readonly writer: Writer,
    /** Every name in the source. */
    private readonly sourceNames: ReadonlySet<string>,
    private readonly ringVariables: ReadonlySet<string>,
    /** The names that are assigned more than once. */
    readonly reassigned: ReadonlySet<string>,
  ) {}

  /** `name` is the variable that the value is assigned to, after which a new ring is called. */
  abstract expression(node: Expression, name?: string): Code;

  /** Translates for its effects alone. */
  abstract perform(node: Expression): void;

  within<T>(changes: Partial<Pick<Context, "frame" | "scope" | "loop">>, translate: () => T): T {
    const { frame, scope, loop } = this;
    Object.assign(this, changes);
    try {
      return translate();
    } finally {
      Object.assign(this, { frame, scope, loop });
    }
  }

  /** The author's name where Singular allows it, or else that name with a number. `ring` confines it to one ring. */
  claim(wish: string, isAuthors: boolean, ring?: Ring, frame = this.frame): string {
    const stem = wish.replace(/[^A-Za-z\d]/g, "") || "v";
    for (let number = 1; ; number++) {
      const name = number === 1 ? stem : `${stem}${/\d$/.test(stem) ? "_" : ""}${number}`;
      const isOwn = isAuthors && name === wish;
      if (RESERVED.has(name) || this.ringVariables.has(name)) continue;
      if (!isOwn && (this.sourceNames.has(name) || this.globals.declared.has(name))) continue;
      const rings = frame.declared.get(name) ?? [];
      if (rings.some((other) => !other || !ring || other === ring)) continue;
      frame.declared.set(name, [...rings, ring]);
      if (isAuthors && RESERVED.has(wish))
        this.writer.explain(`\`${wish}\` is taken in Singular, and becomes \`${name}\`.`);
      return name;
    }
  }

  /** Declares a variable with a first value, or with its type's zero. */
  declare(wish: string, isAuthors: boolean, given: Code): { code: Code; declaration: Line } {
    const value = this.settle(given);
    const type = singularType(value.type);
    const ring = ringOf(value.type);
    const name = this.claim(wish, isAuthors, type === "list" ? undefined : ring);
    const code = atom(name, value.type, { needs: ring });
    const home = value.needs ?? ring;
    const isInline = type === "matrix" || type === "map" || type === "def" || (ring && this.frame.innerRings.has(ring));
    if (this.writer.depth > 0 && !isInline) {
      const declaration = this.writer.declareAhead(`${type} ${name};`, ring);
      if (value.text) this.writer.write(`${name} = ${value.text};`, home);
      return { code, declaration };
    }
    if (this.writer.depth > 0) this.allowRedefinition();
    if (value.origin?.name === "matrix" && !isSimple(value)) {
      const [entries, rows, columns] = value.origin.args;
      const statement = `matrix ${name}[${rows.text}][${columns.text}] = ${generatorList(entries)};`;
      return { code, declaration: this.writer.write(statement, home) };
    }
    const isZero = !value.text || value.text === "list()";
    const text = type === "ideal" ? generatorList(value) : value.text;
    return { code, declaration: this.writer.write(isZero ? `${type} ${name};` : `${type} ${name} = ${text};`, home) };
  }

  allowRedefinition(): void {
    const statement = "option(noredefine);";
    if (this.writer.depth > 0 && !this.writer.isDeclaredAhead(statement)) this.writer.declareAhead(statement);
  }

  /** The value in a variable of its own. */
  store(value: Code, wish = TEMPORARIES[value.type.kind] ?? "result"): Code {
    return { ...this.declare(wish, false, value).code, isNatural: value.isNatural };
  }

  /** A variable that is declared here, but only if its name is asked for later. */
  deferred(value: Code, wish: string): () => string {
    const name = this.claim(wish, false);
    const line = this.writer.write("", value.needs);
    return () => {
      line.text = `${singularType(value.type)} ${name} = ${value.text};`;
      return name;
    };
  }

  /** Maps, `imap` and `preimage` take names, not expressions. */
  named(value: Code): Code {
    return isSimple(value) && !value.isLiteral ? value : this.store(value);
  }

  /** Singular has fractions and matrices only within a ring: gives one to a value that has none. */
  settle(value: Code): Code {
    if (!dependsOnRing(value.type) || ringOf(value.type)) return value;
    const ring = [value.needs ?? this.writer.active].find((each) => each?.coefficients === "0" && !each.quotient);
    if (ring) return { ...value, type: inRing(value.type, ring), needs: ring };
    if (value.needs) refuse("a fraction of integers from a ring that does not contain the rationals");
    const rationals = this.rationalRing();
    return { ...value, type: inRing(value.type, rationals), needs: rationals };
  }

  private rationalRing(): Ring {
    const known = this.frame.rationals ?? this.globals.rationals;
    if (known) return known;
    const ring = { name: this.claim("rationals", false), variables: [], parameters: [], coefficients: "0" };
    const statement = `ring ${ring.name} = 0, ${this.claim("t", false)}, dp;`;
    this.writer.explain("Singular has fractions and matrices only within a ring.");
    if (this.writer.depth > 0) this.writer.declareAhead(statement, undefined, ring);
    else this.open(ring, statement);
    this.frame.rationals = ring;
    return ring;
  }

  /** Writes the statement that makes a ring, and so makes it the basering. */
  open(ring: Ring, statement: string, from?: Ring): void {
    this.allowRedefinition();
    if (this.writer.depth > 0) this.frame.innerRings.add(ring);
    this.writer.write(statement, from);
    this.writer.active = ring;
  }

  block(header: string, body: readonly Line[], ring?: Ring): void {
    if (
      body.length === 1 &&
      !body[0].around &&
      header.length + body[0].text.length < 90 &&
      !/\/\/|\n/.test(body[0].text)
    ) {
      this.writer.writeAround(`${header} { `, body[0], " }", ring);
      return;
    }
    this.writer.write(header, ring);
    this.writer.write("{");
    this.writer.writeIndented(body);
    this.writer.write("}");
  }
}

const TEMPORARIES: Partial<Record<Kind, string>> = {
  int: "n",
  poly: "p",
  ideal: "J",
  matrix: "M",
  list: "L",
  map: "phi",
  bool: "holds",
};
