import { nearestName } from "../diagnostics.js";
import { ScriptError } from "../errors.js";
import { brief, noMethod } from "./dispatch.js";
import { type Method, Methods } from "./methods.js";
import {
  argumentsOf,
  classOf,
  HashTable,
  hashTable,
  isSequence,
  List,
  M2Function,
  type M2Symbol,
  type Pair,
  sequence,
  T,
  Type,
  unsequence,
  type Value,
} from "./values/index.js";

export interface Separated {
  readonly values: readonly Value[];
  readonly options: readonly Pair[];
}

/** Takes the options and option tables out of a function's arguments. */
export function separateOptions(all: readonly Value[]): Separated {
  const values: Value[] = [];
  const options: Pair[] = [];
  for (const value of all) {
    if (value instanceof List && value.type === T.Option) options.push([value.items[0], value.items[1]]);
    else if (value instanceof HashTable && value.type === T.OptionTable) options.push(...value.pairs());
    else values.push(value);
  }
  return { values, options };
}

/** The defaults, with some replaced. Without defaults, any option is allowed. */
export function overridden(defaults: HashTable | undefined, options: readonly Pair[]): HashTable {
  if (defaults && options.length === 0) return defaults;
  const result = hashTable(defaults?.table ?? [], T.OptionTable);
  for (const [key, value] of options) {
    if (defaults && !defaults.table.has(key)) throw unknownOption(key, defaults);
    result.set(key, value);
  }
  return result;
}

function unknownOption(key: Value, defaults: HashTable): ScriptError {
  const known = defaults.table.keys().map(brief).sort();
  const nearest = nearestName(brief(key), known);
  return new ScriptError(`encountered an unknown key or option: ${brief(key)}`, [
    ...(nearest ? [`did you mean '${nearest}'?`] : []),
    known.length > 0 ? `the options are ${known.join(", ")}` : "it takes no options with these arguments",
  ]);
}

export abstract class MethodFunction extends M2Function {
  abstract readonly methods: Methods;
  /** Its options, with their defaults; undefined where it has none. */
  abstract options(): HashTable | undefined;

  protected fail(values: readonly Value[]): never {
    throw noMethod(this.boundTo?.name ?? "a method function", values, this.methods);
  }
}

export class BuiltinFunction extends MethodFunction {
  readonly type: Type;
  private readonly takesOptions: boolean;

  constructor(
    name: M2Symbol,
    readonly methods: Methods,
  ) {
    super();
    this.boundTo = name;
    this.takesOptions = methods.all().some((method) => method.defaults);
    this.type = this.takesOptions ? T.MethodFunctionWithOptions : T.MethodFunction;
  }

  options(): HashTable | undefined {
    if (!this.takesOptions) return undefined;
    const pairs = this.methods.all().flatMap((method) => method.defaults?.().pairs() ?? []);
    return hashTable(pairs.reverse(), T.OptionTable);
  }

  call(argument: Value): Value {
    if (this.takesOptions) return this.callWithOptions(argument);
    const [method, values] = this.choose(argument) ?? this.fail(argumentsOf(argument));
    return method.invoke(values);
  }

  /** A method for the separate arguments, or else one for their sequence. */
  private choose(argument: Value): readonly [Method, readonly Value[]] | undefined {
    const separate = isSequence(argument) ? argument.items : undefined;
    const direct = separate && separate.length !== 1 ? this.methods.findFor(separate) : undefined;
    if (separate && direct) return [direct, separate];
    const whole = this.methods.find([classOf(argument)]);
    if (whole) return [whole, [argument]];
    return separate?.length === 1 ? this.choose(separate[0]) : undefined;
  }

  private callWithOptions(argument: Value): Value {
    const { values, options } = separateOptions(argumentsOf(argument));
    const chosen = this.choose(options.length > 0 ? unsequence(values) : argument);
    if (options.length > 0 && !chosen?.[0].defaults && !chosen?.[0].installed) {
      // The options may be arguments in their own right.
      const plain = this.choose(argument);
      if (plain && !plain[0].defaults) return plain[0].invoke(plain[1]);
    }
    const [method, received] = chosen ?? this.fail(values);
    if (method.installed) return method.invoke(received, overridden(this.options(), options));
    if (options.length === 0) return method.invoke(received);
    return method.invoke(received, overridden(method.defaults?.() ?? hashTable([]), options));
  }
}

export interface MethodStyle {
  /** The defaults; true where each method has its own. */
  readonly options: HashTable | true | undefined;
  /** Whether a sequence is one argument. */
  readonly single: boolean;
  /** Whether more than two arguments are combined from the left. */
  readonly binary: boolean;
  /** For each position, whether the argument is a type that stands for itself. */
  readonly byType: readonly boolean[];
}

export class UserMethodFunction extends MethodFunction {
  readonly methods = new Methods();
  readonly type: Type;

  constructor(private readonly style: MethodStyle) {
    super();
    if (style.binary) this.type = T.MethodFunctionBinary;
    else if (style.single) this.type = T.MethodFunctionSingle;
    else this.type = style.options ? T.MethodFunctionWithOptions : T.MethodFunction;
  }

  options(): HashTable | undefined {
    return this.style.options instanceof HashTable ? this.style.options : undefined;
  }

  call(argument: Value): Value {
    if (!this.style.options) return this.dispatch(argument, undefined);
    const { values, options } = separateOptions(argumentsOf(argument));
    const rest = options.length > 0 ? unsequence(values) : argument;
    return this.dispatch(rest, overridden(this.options(), options));
  }

  private dispatch(argument: Value, options: HashTable | undefined): Value {
    const { single, binary, byType } = this.style;
    const values = single && !binary ? [argument] : argumentsOf(argument);
    const types = values.map((value, i) => (byType[i] && value instanceof Type ? value : classOf(value)));
    const method = this.methods.find(types);
    if (method?.installed && this.style.options === true) {
      return method.installed.call(options?.size ? sequence([...values, options]) : argument);
    }
    if (method) return method.invoke(values, options);
    const items = binary && T.VisibleList.has(argument) ? argument.items : [];
    if (items.length === 0 || (items.length <= 2 && isSequence(argument))) return this.fail(values);
    return items.reduce((left, right) => this.dispatch(sequence([left, right]), options));
  }
}
