import { type Domain, formatSum } from "../coefficients/domain.js";
import type { MonomialLayout } from "./monomials.js";
import type { Terms } from "./terms.js";

interface NamedSpace {
  readonly domain: Domain;
  readonly layout: MonomialLayout;
  readonly variables: readonly string[];
}

/** Plain infix text, as in `x^2*y-3/4*z+1`. A vector's terms end in their unit vector, as in `x*gen(2)`. */
export function formatTerms({ domain, layout, variables }: NamedSpace, f: Terms): string {
  const terms = f.coefficients.map((c, t): [string, string] => {
    const factors = layout
      .decode(f.monomials, t * layout.width)
      .flatMap((e, v) => (e === 0 ? [] : e === 1 ? variables[v] : `${variables[v]}^${e}`));
    const component = f.monomials[t * layout.width + layout.componentSlot];
    if (component > 0) factors.push(`gen(${component})`);
    return [domain.format(c), factors.join("*")];
  });
  return formatSum(terms);
}
