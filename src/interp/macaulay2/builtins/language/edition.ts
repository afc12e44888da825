// The readings that let the paper's sessions run as printed.

import { session } from "../../context.js";
import { extend, on, topic } from "../../declarations.js";
import { apply, noOperatorMethod } from "../../dispatch.js";
import { findSource, loadSource } from "../../loading.js";
import { type M2Symbol, T, type Value } from "../../values/index.js";

/** Functions that the paper uses without loading their files, and the files of ours that define them. */
const PROVIDERS: Readonly<Record<string, string>> = { idealIC: "IdealNormal.m2", blowup: "blowup.m2" };

export function announceLoaded(name: string): void {
  if (session().settings.edition === "2002") session().stdout.writeLine(`--loaded ${name}`);
}

function applyUndefined(name: M2Symbol, argument: Value): Value {
  const source =
    Object.hasOwn(PROVIDERS, name.name) && name.value === name ? findSource(PROVIDERS[name.name]) : undefined;
  if (source) {
    session().note(
      `${name.name} is not defined, so its file is loaded; today's Macaulay2 needs: load "${PROVIDERS[name.name]}"`,
    );
    loadSource(source);
  }
  if (source && name.value !== name) return apply(name.value, argument);
  throw noOperatorMethod("SPACE", [name, argument]);
}

export const edition = topic("The system", [extend("SPACE", on([T.Symbol, T.Thing], applyUndefined))]);
