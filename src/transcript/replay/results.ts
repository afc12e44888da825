// Pairs the results that a step recorded with those that it gives now, and judges each pair.
import type { Portable } from "../../interp/portable.js";
import { type Printed, type Result, sameText, textOf } from "./printed.js";
import type { Scene } from "./scene.js";
import { compareValues } from "./values.js";
import { agrees, differs, equal, IDENTICAL, type Judgement, unchecked } from "./verdict.js";

export interface Computed extends Result {
  readonly portable: Portable | undefined;
}

function areIdentical(a: Result, b: Result): boolean {
  return a.number === b.number && sameText(a.value, b.value);
}

/**
 * The computed partner of each recorded result. Numbered ones go by their number. The others go in order, and where
 * the author has left some out, by their text and kind.
 */
export function pairUp(recorded: readonly Result[], computed: readonly Computed[]): (Computed | undefined)[] {
  const unnumbered = computed.filter(({ number }) => number === undefined);
  let spare = unnumbered.length - recorded.filter(({ number }) => number === undefined).length;
  let next = 0;
  return recorded.map((result) => {
    if (result.number !== undefined) return computed.find(({ number }) => number === result.number);
    const window = unnumbered.slice(next, next + Math.max(0, spare) + 1);
    const identical = window.findIndex((other) => areIdentical(result, other));
    const skipped =
      identical >= 0
        ? identical
        : Math.max(
            0,
            window.findIndex(({ value }) => value?.kind === result.value?.kind),
          );
    spare -= skipped;
    next += skipped + 1;
    return window.at(skipped);
  });
}

/** Two eras print the ring of a value differently, so only the class and a matrix's ranks must agree. */
function compareTypes(recorded: Printed, computed: Printed): Judgement {
  if (sameText(recorded, computed)) return IDENTICAL;
  const essence = (type: Printed) => {
    const text = textOf(type);
    const name = /^(?:Matrix|Ideal|MonomialIdeal|RingMap|List|Sequence|ZZ|QQ|Module)(?=$| )/.exec(text)?.[0];
    const ranks = text.match(/\^\(\d+\)(?= *<---|$)/g) ?? [];
    return name && type.kind === "text" ? `${name} ${name === "Matrix" ? ranks : ""}` : undefined;
  };
  const [a, b] = [essence(recorded), essence(computed)];
  if (a === undefined || b === undefined) return unchecked("the type is printed in another way");
  return a === b ? equal("the same type") : differs("the types differ");
}

function isProse({ lines }: Result): boolean {
  return /^\s*(?:[\p{L}']+[,.:;]? +){3}[\p{L}']/u.test(lines[0].text) || /^\s*\.\.\.\s*$/.test(lines[0].text);
}

export function judgeResult(recorded: Result, computed: Computed | undefined, scene: Scene): Judgement {
  if (!computed) return isProse(recorded) ? unchecked("text that is no output") : differs("no such result is computed");
  const type = recorded.type && computed.type ? compareTypes(recorded.type, computed.type) : IDENTICAL;
  if (!recorded.value) return type;
  if (!computed.value) return differs("no value is shown");
  const value = compareValues(recorded.value, computed.value, computed.portable, scene);
  // Other generators may be more or fewer, and then a matrix has other ranks.
  if (value.verdict !== "identical") return value;
  return agrees(type) || type.verdict === "differs"
    ? type
    : equal("the same value, with its type printed in another way");
}
