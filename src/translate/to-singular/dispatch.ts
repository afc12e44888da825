// Applies the tables of commands and operators.
import { atom, type Code, isSimple, NOTHING, refuse } from "../code.js";
import { type Rule, RuleTable, resultType, ringAmong } from "../rules.js";
import { dependsOnRing, type Ring, ringOf } from "../types.js";
import { ALGEBRA_RULES } from "./algebra-rules.js";
import type { Context } from "./context.js";
import { LANGUAGE_RULES } from "./language-rules.js";
import { MODULE_RULES } from "./module-rules.js";
import { asList, compose, convert, gather, normalForm, transfer } from "./values.js";

export const RULES = new RuleTable([...LANGUAGE_RULES, ...ALGEBRA_RULES, ...MODULE_RULES]);

/** What is the same over the integers as over the rationals, where Singular has to compute it. */
const SAME_OVER_RATIONALS =
  /^(\W|\*\*|\+\+|\|\||[=!]=|negate|det\w*|trace|rank|transpose|entries|num\w+|submatrix|exteriorPower)$/;

/** The ideal of the polynomial ring that a quotient ring, or an ideal of it, comes from. */
export function preimageInAmbient(context: Context, value: Code): Code {
  const { ring, kind } = value.type;
  if (!ring?.quotient) return kind === "ring" ? atom("ideal(0)", { kind: "ideal", ring }, { needs: ring }) : value;
  const { ambient, relations } = ring.quotient;
  const ideal = atom(relations, { kind: "ideal", ring: ambient }, { needs: ambient });
  if (kind === "ring") return ideal;
  const lifted = transfer(context, value, ambient);
  return kind === "ideal" || kind === "cyclic" ? compose("$1 + $2", [lifted, ideal], ideal.type) : lifted;
}

function fillRule(context: Context, rule: Rule, args: readonly Code[], ring: Ring | undefined): Code {
  const expand = (template: string) =>
    template
      .replace(/std\(\$(\d)\)/g, (whole, k) => (isStandardBasis(args[k - 1]) ? `$${k}` : whole))
      .replace("$W", () => ring?.grading?.degrees() ?? "");
  const operands = args.map((argument, k) => {
    if (argument.type.kind === "ring") return { ...argument, text: argument.type.ring?.name ?? argument.text };
    const isRepeated = rule.template.split(`$${k + 1}`).length > 2;
    const operand = rule.readsTerms ? normalForm(context, argument) : argument;
    return isRepeated && !isSimple(operand) ? context.store(operand) : operand;
  });
  const scalars = args.every(({ type }) => type.scalars || !ringOf(type) || type.kind === "rational")
    ? args.map(({ type }) => type.scalars ?? (type.kind === "rational" ? "QQ" : undefined)).sort()[0]
    : undefined;
  if (scalars === "ZZ" && args.some(({ type }) => type.scalars) && !SAME_OVER_RATIONALS.test(rule.name)) {
    refuse(`\`${rule.name}\` of a matrix over ZZ has no counterpart: write the matrix over QQ`);
  }
  const type = resultType(rule.result, args, ring);
  const code = compose(expand(rule.template), operands, type.kind === "matrix" ? { ...type, scalars } : type);
  const usesBasering = args.some(({ type }, k) => type.kind === "ring" && !rule.template.includes(`$${k + 1}`));
  const generators = rule.generators && compose(expand(rule.generators), operands, { kind: "ideal", ring });
  return {
    ...code,
    needs: usesBasering ? ring : code.needs,
    isNatural: rule.result === "natural",
    generators: generators ? { ...generators, origin: { name: rule.name, args } } : undefined,
    origin: { name: rule.name, args },
  };
}

function isStandardBasis(code: Code): boolean {
  return code.origin?.name === "gb" || code.type.kind === "basis";
}

export function applyRule(context: Context, name: string, given: readonly Code[]): Code {
  const lists = given.map((argument) => asList(context, argument));
  const ringArgument = lists.find(({ type }) => type.kind === "ring")?.type.ring;
  const gathered = gather(context, lists, ringArgument).map((argument, _, all) =>
    argument.type.scalars && !ringAmong(all) ? context.settle(argument) : argument,
  );
  const ring = ringAmong(gathered);
  const [rule, args] = RULES.choose(name, gathered, ring, convert);
  if (!ring && rule.parameters.some((parameter) => /^(poly|number)/.test(parameter))) {
    refuse(`no counterpart is known for \`${name}\` of these numbers`);
  }
  context.writer.explain(rule.note);
  context.writer.warn(rule.caveat);
  if (rule.result === "nothing") {
    const { text, needs } = fillRule(context, rule, args, ring);
    context.writer.write(text, needs);
    return NOTHING;
  }
  if (!ring && !dependsOnRing(resultType(rule.result, args, ring))) {
    return fillRule(
      context,
      rule,
      args.map((argument) => context.settle(argument)),
      ring,
    );
  }
  if (!rule.inAmbient || !ring) return fillRule(context, rule, args, ring);
  if (ring.quotient)
    context.writer.explain("Singular's libraries refuse a qring, so this goes through the polynomial ring.");
  const lifted = args.map((argument) => preimageInAmbient(context, argument));
  const result = fillRule(context, rule, lifted, ring.quotient?.ambient ?? ring);
  return dependsOnRing(result.type) ? transfer(context, result, ring) : result;
}
