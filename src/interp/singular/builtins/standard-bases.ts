import { on, type Topic } from "../declaration.js";
import { standardBasis } from "../rings/standard-bases.js";

export const standardBases: Topic = {
  title: "Standard bases",
  builtins: [
    {
      name: "std",
      help: "A standard basis: the reduced Gröbner basis, under a global ordering.",
      example: "ring r = 0, (x,y), dp; std(ideal(x2 - y, xy));",
      counterpart: "gens gb",
      overloads: [on(["ideal|module"], standardBasis)],
    },
  ],
};
