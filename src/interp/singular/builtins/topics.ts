import type { Topic } from "../declaration.js";
import { arithmetic } from "./arithmetic.js";
import { casts } from "./casts.js";
import { comparisons } from "./comparisons.js";
import { lists } from "./lists.js";
import { standardBases } from "./standard-bases.js";
import { systemVariables } from "./system-variables.js";

export const TOPICS: readonly Topic[] = [arithmetic, comparisons, casts, lists, standardBases, systemVariables];
