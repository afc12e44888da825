import type { Library } from "../declaration.js";
import { inoutLibrary } from "./basic/inout.js";

export const basicLibraries: readonly Library[] = [inoutLibrary];
