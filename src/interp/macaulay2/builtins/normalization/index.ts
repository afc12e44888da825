import type { Topic } from "../../declarations.js";
import { closures } from "./closures.js";
import { fractions } from "./fractions.js";
import { overrings } from "./overrings.js";
import { reesAlgebras } from "./rees-algebras.js";

export const normalizationTopics: readonly Topic[] = [closures, fractions, overrings, reesAlgebras];
