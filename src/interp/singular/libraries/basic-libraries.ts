import type { Library } from "../declaration.js";
import { generalLibrary } from "./basic/general.js";
import { inoutLibrary } from "./basic/inout.js";
import { linalgLibrary } from "./basic/linalg.js";
import { matrixLibrary } from "./basic/matrix.js";
import { polylibLibrary } from "./basic/polylib.js";
import { randomLibrary } from "./basic/random.js";
import { ringLibrary } from "./basic/ring.js";

export const basicLibraries: readonly Library[] = [
  generalLibrary,
  inoutLibrary,
  linalgLibrary,
  matrixLibrary,
  polylibLibrary,
  randomLibrary,
  ringLibrary,
];
