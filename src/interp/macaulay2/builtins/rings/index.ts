import type { Topic } from "../../declarations.js";
import { arithmetic } from "./arithmetic.js";
import { construction } from "./construction.js";
import { conversion } from "./conversion.js";
import { gradings } from "./gradings.js";
import { ideals } from "./ideals.js";
import { printing } from "./printing.js";
import { ringProperties } from "./ring-properties.js";

export const ringTopics: readonly Topic[] = [
  construction,
  ringProperties,
  gradings,
  conversion,
  printing,
  arithmetic,
  ideals,
];
