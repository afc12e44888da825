// How a kernel command, an operator or a library procedure is declared.
import type { BuiltinDoc } from "../builtin.js";
import type { Variable } from "./scopes.js";
import type { Session } from "./session.js";
import type { Result, TypeName, Value, ValueTypes } from "./values/values.js";

/** An argument as it was written, for commands such as `defined` and `imap` that take a name. */
export class Reference {
  constructor(
    /** Undefined for an expression that is no name. */
    readonly name: string | undefined,
    /** Undefined for a name that means nothing here. */
    readonly value: Value | undefined,
    readonly variable?: Variable,
    /** Replaces the value, where the argument is a variable or a part of one. */
    readonly assign?: (value: Value) => void,
  ) {}
}

interface ParameterTypes extends ValueTypes {
  /** Any value. */
  def: Value;
  /** Only in kernel commands. */
  name: Reference;
}

type Single = keyof ParameterTypes;
type Choice = Single | `${TypeName}|${TypeName}`;
/** `"ideal"`, `"ideal|module"`, an optional `"int?"`, or `"...poly"` for all the rest, which arrives as one array. */
export type ParameterType = Choice | `${Choice}?` | `...${Choice}`;

type Argument<P> = P extends `...${infer Rest}`
  ? Argument<Rest>[]
  : P extends `${infer Optional}?`
    ? Argument<Optional> | undefined
    : P extends `${infer A}|${infer B}`
      ? Argument<A> | Argument<B>
      : P extends Single
        ? ParameterTypes[P]
        : never;

type Arguments<P extends readonly ParameterType[]> = { -readonly [K in keyof P]: Argument<P[K]> };

/** A boolean becomes 1 or 0, and an array is an expression list. */
// biome-ignore lint/suspicious/noConfusingVoidType: a command without a result simply ends
export type Returned = Result | boolean | undefined | void;

export interface Overload {
  readonly parameters: readonly ParameterType[];
  readonly run: (...args: never) => Returned;
}

/** One way to call a built-in. `run` gets the arguments, converted to the declared types, and then the session. */
export function on<const P extends readonly ParameterType[]>(
  parameters: P,
  run: (...args: [...Arguments<P>, Session]) => Returned,
): Overload {
  return { parameters, run };
}

export interface Builtin {
  readonly name: string;
  /** One line. */
  readonly help: string;
  /** A self-contained program that shows a result. A library's `LIB` line is added to it. */
  readonly example: string;
  /** How Macaulay2 says it. */
  readonly counterpart?: string;
  /** Of those that fit with the fewest implicit conversions, the first wins. */
  readonly overloads: readonly Overload[];
  /** A system variable is read by its overload without arguments, and assigned by the others. */
  readonly isVariable?: boolean;
  /** For a library procedure: whether a basering that it sets stays, as after `keepring`. */
  readonly keepsRing?: boolean;
}

export interface Topic {
  readonly title: string;
  readonly builtins: readonly Builtin[];
}

/** Procedures that become visible when `stdlib/NAME.lib` is loaded. */
export interface Library {
  /** Without `.lib`. */
  readonly name: string;
  readonly procedures: readonly Builtin[];
}

export const isOperator = (name: string) => /^(\W+|div|mod|and|or|not)$/.test(name);

export function usage({ name, overloads, isVariable }: Builtin): string[] {
  return overloads.map(({ parameters }) => {
    const types = parameters.map((type) => type.replace(/^(.*)\?$/, "[$1]").replace(/^\.\.\.(.*)/, "$1, ..."));
    if (isVariable) return types.length === 0 ? name : `${name} = ${types[0]}`;
    if (!isOperator(name)) return `${name}(${types.join(", ")})`;
    return types.length === 1 ? `${name} ${types[0]}` : types.join(` ${name} `);
  });
}

export function document(builtin: Builtin, topic: string): BuiltinDoc {
  const { name, help, counterpart } = builtin;
  const needsLoading = topic.endsWith(".lib") && topic !== "standard.lib" && !builtin.example.includes(`"${topic}"`);
  const example = needsLoading ? `LIB "${topic}";\n${builtin.example}` : builtin.example;
  return { name, topic, usage: usage(builtin), help, example, counterpart };
}
