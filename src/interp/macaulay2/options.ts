import { nearestName } from "../diagnostics.js";
import { ScriptError } from "../errors.js";
import { apply, brief } from "./dispatch.js";
import {
  argumentsOf,
  HashTable,
  hashTable,
  List,
  M2Function,
  type Pair,
  T,
  type Type,
  unsequence,
  type Value,
} from "./values/index.js";

interface Separated {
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

/** `options >> f`: a function that hands its options to `f`, and its other arguments to what `f` returns. */
export class FunctionWithOptions extends M2Function {
  readonly type: Type = T.FunctionClosure;

  constructor(
    readonly defaults: HashTable | undefined,
    private readonly inner: M2Function,
  ) {
    super();
  }

  call(argument: Value): Value {
    const [options, rest] = override(this.defaults, argument);
    return apply(this.inner.call(options), rest);
  }
}

export function override(defaults: HashTable | undefined, argument: Value): [HashTable, Value] {
  const { values, options } = separateOptions(argumentsOf(argument));
  return [
    overridden(defaults, options),
    values.length === argumentsOf(argument).length ? argument : unsequence(values),
  ];
}
