import { builtin, on, topic } from "../../declarations.js";
import { numberExpression } from "../../printing/expressions.js";
import { texOf, textOf } from "../../printing/forms.js";
import { layoutMethods } from "../../printing/layout.js";
import { texNotation } from "../../printing/notations.js";
import { type List, M2Function, T } from "../../values/index.js";

const GREEK = new Set(
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega".split(
    " ",
  ),
);

const escaped = (text: string): string => text.replace(/[#$%&_{}]/g, "\\$&");

function nameTex(name: string): string {
  if (GREEK.has(name)) return `\\${name}`;
  if (/^([A-Z])\1$/.test(name)) return `{\\mathbb ${name[0]}}`;
  return /^.'*$/u.test(name) ? name : `\\textit{${escaped(name)}}`;
}

function listTex({ type, items }: List): string {
  if (type === T.Sequence) return `\\left(${items.map(texOf).join(",\\,")}\\right)`;
  if (type === T.Array) return `\\left[${items.map(texOf).join(",\\,")}\\right]`;
  const name = type.inherits(T.List) ? "" : `\\texttt{${textOf(type)}}`;
  return `${name}\\left\\{${items.map(texOf).join(",\\:")}\\right\\}`;
}

export const tex = topic("Printing", [
  builtin({
    name: "texMath",
    help: "A value in TeX's notation for mathematics.",
    example: "texMath {1/2, x_1}",
    methods: [
      on([T.Thing], (value) => `\\texttt{${escaped(textOf(value))}}`),
      on([T.ZZ], String),
      on([T.QQ], ({ value }) => texOf(numberExpression(value))),
      on([T.InfiniteNumber], ({ sign }) => (sign > 0 ? "\\infty" : "{-\\infty}")),
      on([T.Symbol], ({ name, value }) => (value instanceof M2Function ? `\\texttt{${name}}` : nameTex(name))),
      on([T.Ring], (ring) => nameTex(textOf(ring))),
      on([T.BasicList], listTex),
      on([T.Option], ({ items }) => items.map(texOf).join("\\ \\Rightarrow \\ ")),
      ...layoutMethods(texNotation),
    ],
  }),
  builtin({
    name: "tex",
    help: "A value in TeX, between dollar signs.",
    example: "tex(1/2)",
    methods: [on([T.Thing], (value) => `$${texOf(value)}$`), on([T.String], escaped)],
  }),
]);
