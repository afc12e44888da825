import type { Library } from "../declaration.js";

export const standard: Library = { name: "standard", procedures: [] };
