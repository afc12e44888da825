import type { Library } from "../declaration.js";

export const basicLibraries: readonly Library[] = [];
