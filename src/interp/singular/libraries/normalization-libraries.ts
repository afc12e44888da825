import type { Library } from "../declaration.js";

export const normalizationLibraries: readonly Library[] = [];
