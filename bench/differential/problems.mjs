import { m2, singular } from "./languages.mjs";
import { Random } from "./random.mjs";
import { bases } from "./topics/bases.mjs";
import { closures } from "./topics/closures.mjs";
import { decompositions } from "./topics/decompositions.mjs";
import { factors } from "./topics/factors.mjs";
import { ideals } from "./topics/ideals.mjs";
import { modules } from "./topics/modules.mjs";
import { normalizations } from "./topics/normalizations.mjs";

/**
 * A topic has a `name`, `counts` of problems by language, and `write(random, language)`, which gives a script's lines.
 * Problems of a topic that `isCertified` run once more under --certify.
 */
const AREAS = { normalizations, closures, decompositions, bases, ideals, factors, modules };

/** The problems whose names, AREA/TOPIC/LANGUAGE/SEED/NUMBER, match. Each depends on its name alone. */
export function* problems(seed, share, pattern) {
  for (const [area, topics] of Object.entries(AREAS)) {
    for (const { name: topic, counts, write, isCertified } of topics) {
      for (const language of [singular, m2]) {
        for (let number = 0; number < share * (counts[language.name] ?? 0); number++) {
          const name = [area, topic, language.name, seed, number].join("/");
          if (!pattern.test(name)) continue;
          yield { name, area, language, isCertified, script: write(new Random(name), language).flat().join("\n") };
        }
      }
    }
  }
}
