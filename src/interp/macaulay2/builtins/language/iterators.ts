import { symbol } from "../../context.js";
import { builtin, extend, on, symbols, topic } from "../../declarations.js";
import { apply } from "../../dispatch.js";
import { iterate } from "../../iteration.js";
import { quoted } from "../../printing/containers.js";
import { netOf } from "../../printing/forms.js";
import { beside, defineType, List, NativeFunction, type Picture, sequence, T, type Value } from "../../values/index.js";

export const IteratorType = defineType<List>("Iterator", T.BasicList, {
  synonym: "iterator",
  native: true,
  metatype: () => T.SelfInitializingType,
});

/** An iterator is a function of no arguments in a list, followed by what it is shown to run over. */
export function iteratorOver(values: Iterable<Value>, source: Value): List {
  const position = values[Symbol.iterator]();
  const next = new NativeFunction(() => {
    const { done, value } = position.next();
    return done ? symbol("StopIteration") : value;
  });
  return new List(IteratorType, [next, source]);
}

export function chainedIterator(sources: readonly Value[]): List {
  function* values(): Generator<Value> {
    for (const source of sources) yield* iterate(source);
  }
  return iteratorOver(values(), sequence(sources));
}

function iteratorNet({ items: [, source] }: List): Picture {
  if (source === undefined) return "iterator";
  return beside(["iterator ", typeof source === "string" ? quoted(source) : netOf(source)]);
}

export const iterators = topic("Functions on lists", [
  builtin({
    name: "iterator",
    help: "An object that yields the items one at a time. A type with a method for it can be looped over.",
    example: "next iterator {4, 5}",
    methods: [
      on([T.VisibleList], (source) => iteratorOver(source.items, source)),
      on([T.String], (text) => iteratorOver(text, text)),
      on([IteratorType], (iterator) => iterator),
    ],
  }),
  builtin({
    name: "next",
    help: "An iterator's next value, or StopIteration.",
    example: 'i = iterator "ab"; next i, next i, next i',
    methods: [on([IteratorType], ({ items }) => apply(items[0], sequence([])))],
  }),
  ...symbols("StopIteration"),
  extend(
    "new from",
    on([IteratorType.itself, T.Function], (type, next) => new List(type, [next])),
  ),
  extend(
    "|",
    on([IteratorType, IteratorType], (a, b) => chainedIterator([a, b])),
  ),
  extend("net", on([IteratorType], iteratorNet)),
]);
