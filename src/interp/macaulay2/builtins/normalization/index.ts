import type { Topic } from "../../declarations.js";
import { closures } from "./closures.js";
import { distinguishedVarieties } from "./distinguished.js";
import { fractions } from "./fractions.js";
import { jacobianDuals } from "./jacobian-duals.js";
import { overrings } from "./overrings.js";
import { reductions } from "./reductions.js";
import { reesAlgebras } from "./rees-algebras.js";

export const normalizationTopics: readonly Topic[] = [
  closures,
  fractions,
  overrings,
  reesAlgebras,
  reductions,
  jacobianDuals,
  distinguishedVarieties,
];
