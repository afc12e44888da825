// Lists, conversions, moving values between rings, and showing them.
import { atom, type Code, commaSeparated, refuse, SINGULAR } from "../code.js";
import { dependsOnRing, inRing, type Kind, type Ring, ringOf, type Type, tupleOf, widens } from "../types.js";
import { type Context, singularType } from "./context.js";

/** Fills a template with values that are already in one ring. */
export function compose(template: string, args: readonly Code[], type: Type): Code {
  return { ...SINGULAR.fill(template, args, type), needs: args.find(({ needs }) => needs)?.needs ?? ringOf(type) };
}

/** The items of a list, where their number is known. */
export function unpack(list: Code): readonly Code[] | undefined {
  return list.items ?? list.type.items?.map((type, k) => compose(`$1[${k + 1}]`, [list], type));
}

/** The value in another ring, with each variable sent to the one of its name. */
export function transfer(context: Context, value: Code, ring: Ring): Code {
  const from = ringOf(value.type);
  const type = inRing(value.type, ring);
  if (from === ring) return value;
  const isPortable = value.isLiteral && (from?.variables ?? []).every((name) => ring.variables.includes(name));
  if (!from || isPortable) return { ...value, type, needs: ring, items: undefined, generators: undefined };
  context.writer.explain("Every object belongs to one ring; `imap` copies it into the basering, by variable names.");
  return atom(`imap(${from.name}, ${context.named(value).text})`, type, { needs: ring });
}

const isScalar = (type: Type): boolean =>
  type.kind === "rational" || type.scalars !== undefined || (type.item !== undefined && isScalar(type.item));

/** The same values, ready to be evaluated in one ring. */
export function gather(context: Context, values: readonly Code[], preferred?: Ring): Code[] {
  const rings = values.flatMap(({ type }) => (isScalar(type) ? [] : (ringOf(type) ?? [])));
  const home =
    preferred ??
    rings.find((ring) => ring.quotient) ??
    rings[0] ??
    values.map(({ type }) => ringOf(type)).find(Boolean) ??
    values.findLast(({ needs }) => needs)?.needs;
  return values.map((value) => {
    const ring = ringOf(value.type);
    if (!home || (ring ?? value.needs ?? home) === home) return value;
    if (!dependsOnRing(value.type)) return context.store(value);
    if (!isScalar(value.type) && home.quotient?.ambient !== ring) refuse("its operands belong to different rings");
    return transfer(context, context.settle(value), home);
  });
}

/** The text of a value as one of a wider numeric type: an int that stayed one would divide and overflow as an int. */
export function widened(value: Code, type: Type | undefined): string {
  const isNarrower = type && widens(value.type.kind, type.kind) && singularType(value.type) !== singularType(type);
  return isNarrower ? `${singularType(type)}(${value.text})` : value.text;
}

export function listCode(context: Context, values: readonly Code[]): Code {
  if (values.some(({ type }) => ["function", "nothing", "field", "indexed", "ring"].includes(type.kind))) {
    refuse("a list of functions, rings, symbols or nulls has no counterpart");
  }
  const items = gather(
    context,
    values.map((value) => asList(context, value)),
  );
  const facts = {
    items,
    needs: items.find(({ needs }) => needs)?.needs,
    isLiteral: items.every((item) => item.isLiteral),
  };
  const type = tupleOf(items.map((item) => item.type));
  // The items of a pair such as (degree, polynomial) keep their own types; only numbers among fractions change.
  const common = type.item?.kind === "poly" ? undefined : type.item;
  return atom(`list(${items.map((item) => widened(item, common)).join(", ")})`, type, facts);
}

/** A sequence stays apart until it is used: its items may be of different rings. */
export function sequenceCode(items: readonly Code[]): Code {
  return atom("", { kind: "sequence", items: items.map(({ type }) => type) }, { items });
}

export function asList(context: Context, value: Code): Code {
  return value.type.kind === "sequence" && value.items ? listCode(context, value.items) : value;
}

/** The ideal with the polynomials of a list as its generators. */
export function idealOf(context: Context, list: Code): Code {
  if (list.generators) return list.generators;
  const type: Type = { kind: "ideal", ring: ringOf(list.type) };
  if (!list.items?.length) return compose("idealOf($1)", [list], type);
  const items = gather(context, list.items);
  const isLiteral = items.every((item) => item.isLiteral);
  return atom(`ideal(${commaSeparated(items)})`, type, { needs: type.ring ?? list.needs, isLiteral, items });
}

/** A qring does not reduce its elements by itself. */
export function normalForm(context: Context, value: Code): Code {
  const isReduced = value.origin?.name === "%";
  if (value.type.kind !== "poly" || !value.type.ring?.quotient || isReduced) return value;
  context.writer.explain("A qring does not reduce its elements by itself.");
  return compose("reduce($1, std(0))", [value], value.type);
}

const CONVERSIONS: Readonly<Record<string, string>> = {
  "bigint int": "int($1)",
  "basis ideal": "$1",
  "cyclic module": "module($1)",
  "submodule module": "syz($1)",
  "ideal submodule": "module($1)",
  "vector matrix": "matrix($1)",
};

export function convert(value: Code, kind: Kind): Code | undefined {
  const type = { kind, ring: value.type.ring };
  if (widens(value.type.kind, kind)) return value;
  const template = CONVERSIONS[`${value.type.kind} ${kind}`];
  return template ? { ...compose(template, [value], type), isNatural: value.isNatural } : undefined;
}

function displayOf(context: Context, value: Code): string {
  const { kind, ring } = value.type;
  if (kind === "matrix") return value.generators?.text ?? `print(${value.text})`;
  if (kind === "module" || kind === "submodule") return `print(${value.text})`;
  if (kind === "betti") return `print(${value.text}, "betti")`;
  if (kind === "ring") return ring?.name ?? value.text;
  if (kind === "field") return `"coefficients: ${value.text}"`;
  if (kind === "function" || kind === "indexed" || kind === "option") refuse(`Singular cannot show this (${kind})`);
  return value.generators?.text ?? normalForm(context, value).text;
}

export function show(context: Context, value: Code): void {
  if (value.type.kind === "nothing") return;
  if (value.type.kind === "bool") context.writer.explain("Singular shows true as 1 and false as 0.");
  if (value.type.kind !== "sequence" || !value.items) {
    const settled = context.settle(value);
    context.writer.write(`${displayOf(context, settled)};`, settled.needs);
    return;
  }
  for (const item of value.items) show(context, item);
}
