import { expect, test } from "vitest";
import { colength, dimension } from "../../../src/algebra/ideals/dimension.js";
import { ideal, ring } from "../../support/algebra.js";

test.each([
  ["0", 3, undefined],
  ["x*y, x*z", 2, undefined],
  ["x*y, x*z, y*z", 1, undefined],
  ["x^2, y^3, z^5, x*y*z", 0, 22n],
  ["x^2+y^2-1, x*y-z, z^3-x", 0, 12n],
  ["x, x-1", -1, 0n],
])("the ideal (%s) has dimension %i", (text, dim, length) => {
  const I = ideal(ring("x,y,z"), text);
  expect([dimension(I), colength(I)]).toEqual([dim, length]);
});
