import type { Library } from "../declaration.js";

export const algebraLibraries: readonly Library[] = [];
