import type { Topic } from "../../declarations.js";
import { arithmetic } from "./arithmetic.js";
import { construction } from "./construction.js";
import { division } from "./division.js";
import { groebnerBases } from "./groebner-bases.js";
import { leadTerms } from "./lead-terms.js";
import { matrixExpressions } from "./matrix-expressions.js";
import { modules } from "./modules.js";
import { parts } from "./parts.js";
import { printing } from "./printing.js";

export const moduleTopics: readonly Topic[] = [
  construction,
  parts,
  arithmetic,
  matrixExpressions,
  printing,
  groebnerBases,
  division,
  leadTerms,
  modules,
];
