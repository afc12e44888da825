import type { Domain } from "../coefficients/domain.js";
import type { MonomialLayout } from "./monomials.js";
import type { Terms } from "./terms.js";

interface NamedSpace {
  readonly domain: Domain;
  readonly layout: MonomialLayout;
  readonly variables: readonly string[];
}

/** Plain infix text, as in `x^2*y-3/4*z+1`. A vector's terms end in their unit vector, as in `x*gen(2)`. */
export function formatTerms({ domain, layout, variables }: NamedSpace, f: Terms): string {
  const terms = f.coefficients.map((c, t) => {
    const factors = layout
      .decode(f.monomials, t * layout.width)
      .flatMap((e, v) => (e === 0 ? [] : e === 1 ? variables[v] : `${variables[v]}^${e}`));
    const component = f.monomials[t * layout.width + layout.componentSlot];
    if (component > 0) factors.push(`gen(${component})`);
    const plain = domain.format(c);
    const scalar = /.[-+]/.test(plain) ? `(${plain})` : plain;
    const term = factors.length === 0 ? scalar : `${scalar}*`.replace(/^(-?)1\*$/, "$1") + factors.join("*");
    return t === 0 || term.startsWith("-") ? term : `+${term}`;
  });
  return terms.join("") || "0";
}
