import { session, symbol } from "../../context.js";
import { constant, type Declaration, topic } from "../../declarations.js";
import { currentSource, folderOf } from "../../loading.js";
import { expect, Items } from "../../parameters.js";
import { DictionaryType } from "../../values/dictionary.js";
import { hashTable, list, type Value } from "../../values/index.js";

function live(name: string, help: string, value: () => Value, assign?: (value: Value) => void): Declaration {
  return constant({ name, help, example: name, value, live: { assign } });
}

/** Settings of Macaulay2 that scripts assign, and that mean nothing here. */
const WITHOUT_EFFECT: Readonly<Record<string, Value>> = {
  allowableThreads: 1n,
  backtrace: true,
  debuggingMode: false,
  defaultPrecision: 53n,
  engineDebugLevel: 0n,
  errorDepth: 3n,
  gbTrace: 0n,
  handleInterrupts: true,
  loadDepth: 3n,
  notify: false,
  printingAccuracy: -1n,
  printingPrecision: 6n,
  printingTimeLimit: 20n,
  stopIfError: false,
};

export const sessionVariables = topic("The system", [
  live("currentFileName", "The name of the file that is being read.", () => currentSource().name),
  live(
    "currentFileDirectory",
    "The folder of the file that is being read.",
    () => folderOf(currentSource().name) || "./",
  ),
  live("lineNumber", "The number of the current input.", () => BigInt(session().lineNumber)),
  live("homeDirectory", "The user's home folder.", () => `${session().host.environment("HOME") ?? ""}/`),
  live(
    "dictionaryPath",
    "The dictionaries in which global names are looked up.",
    () => list(session().dictionaryPath),
    (path) => {
      session().dictionaryPath = expect(Items, path).map((dictionary) =>
        expect(DictionaryType, dictionary, "each item"),
      );
    },
  ),
  constant({
    name: "debugLevel",
    assignable: true,
    help: "How much a script's own functions should tell of their work.",
    example: "debugLevel",
    value: () => 0n,
  }),
  constant({
    name: "version",
    help: "The version of the language.",
    example: 'version#"VERSION"',
    value: () => hashTable([["VERSION", "1.21"]]),
  }),
  constant({
    name: "PackageDictionary",
    help: "The dictionary of the names of packages.",
    example: 'PackageDictionary#?"Core"',
    value: () => session().packageNames,
  }),
  ...Object.entries(WITHOUT_EFFECT).map(
    ([name, value]): Declaration => ({ name, assignable: true, value: () => value }),
  ),
  { name: "topLevelMode", assignable: true, value: () => symbol("Standard") },
]);
