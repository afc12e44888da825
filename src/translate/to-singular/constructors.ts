// The functions that build lists, ideals, matrices, rings and maps, and so need more than a template.
import { atom, type Code, commaSeparated, NOTHING, refuse, SINGULAR } from "../code.js";
import { itemType, join, listOf, type Ring, ringOf, type Type, widens } from "../types.js";
import type { Context } from "./context.js";
import { collector, courseOf, iterate } from "./control.js";
import { applyRule, preimageInAmbient } from "./dispatch.js";
import { type Form, HIGHER_ORDER } from "./higher-order.js";
import * as maps from "./maps.js";
import { bindVariables, coefficientField, eliminatedBy, fieldFrom, quotientRing, ringCode } from "./rings.js";
import { asList, compose, gather, idealOf, listCode, normalForm, sequenceCode, show, transfer } from "./values.js";

const ringIn = (code: Code | undefined): Ring | undefined => (code?.type.kind === "ring" ? code.type.ring : undefined);

/** A form whose one argument is a ring. */
const ofRing =
  (translate: (context: Context, ring: Ring, wish?: string) => Code): Form =>
  (context, [argument, other], wish) => {
    const ring = ringIn(argument);
    return ring && !other ? translate(context, ring, wish) : undefined;
  };

/** Macaulay2's short notation: `ideal"x2,xy-3z"`. */
function idealFromString(context: Context, text: string): Code {
  const explicit = text
    .slice(1, -1)
    .replace(/\s/g, "")
    .replace(/([A-Za-z)])(\d)/g, "$1^$2")
    .replace(/(?<=[\w)])(?=[A-Za-z(])/g, "*");
  const variables = (explicit.match(/[A-Za-z]/g) ?? []).map((name) => context.scope.find(name)?.code);
  const ring = variables[0]?.type.ring;
  if (
    !ring ||
    /[^\w^*+\-(),]/.test(explicit) ||
    variables.some((each) => !each?.isLiteral || each.type.ring !== ring)
  ) {
    refuse("this string does not consist of the variables of one ring");
  }
  const items = explicit.split(",").map((each) => atom(each.replace(/(?<=.)[+-]/g, " $& "), { kind: "poly", ring }));
  return atom(`ideal(${commaSeparated(items)})`, { kind: "ideal", ring }, { needs: ring, items });
}

export function ideal(context: Context, args: readonly Code[]): Code {
  const [first] = args;
  if (args.length === 1 && first.type.kind === "ring") return preimageInAmbient(context, first);
  if (args.length === 1 && /^".*"$/s.test(first.text)) return idealFromString(context, first.text);
  const parts = args.flatMap((each) =>
    each.type.kind === "sequence" || (each.type.kind === "list" && each.items) ? (each.items ?? []) : [each],
  );
  const generators = parts.map((part) => {
    const kind = part.type.item?.kind ?? part.type.kind;
    if (!widens(kind, "poly") && !["ideal", "matrix", "basis"].includes(kind))
      refuse(`an ideal of this (${kind}) has no counterpart`);
    if (part.type.kind === "list") return idealOf(context, part);
    const type: Type = { kind: "ideal", ring: part.type.ring };
    return kind === "matrix" ? (part.generators ?? compose("ideal(transpose($1))", [part], type)) : part;
  });
  const result =
    generators.length === 1 && generators[0].type.kind === "ideal"
      ? { ...generators[0], type: { ...generators[0].type, isMonomial: false } }
      : idealOf(context, listCode(context, generators));
  return result.type.ring && parts.some(({ type }) => type.item?.kind !== "rational" && type.kind !== "rational")
    ? result
    : refuse("an ideal of ZZ or QQ has no counterpart");
}

function blockMatrix(context: Context, rows: Code): Code {
  const joined = (operator: string, parts: readonly Code[] | undefined) =>
    parts?.reduce((a, b) => applyRule(context, operator, [a, b])) ?? refuse("the blocks must be written out");
  return joined(
    "||",
    rows.items?.map(({ items }) => joined("|", items)),
  );
}

function matrix(context: Context, args: readonly Code[]): Code | undefined {
  const rows = args[args.length - 1];
  if (rows.type.kind === "vector") return compose("matrix($1)", [rows], { ...rows.type, kind: "matrix" });
  if (rows.type.kind === "map") return compose("matrix(ideal($1))", [rows], { kind: "matrix", ring: rows.type.ring });
  const entry = rows.type.item?.item;
  if (entry?.kind === "matrix") return blockMatrix(context, rows);
  if (!entry || !widens(entry.kind, "poly")) return undefined;
  const ring = ringIn(args[0]) ?? ringOf(rows.type);
  const isOverField = entry.kind === "rational" || (args[0].type.kind === "field" && args[0].text !== "integer");
  const field = args[0].type.kind === "field" && !["0", "integer"].includes(args[0].text) ? args[0].text : undefined;
  const home = field ? context.writer.active : ring;
  if (field && home?.coefficients !== field) refuse("Singular has matrices over a field only within a ring over it");
  const isNumeric = !ringIn(args[0]) && entry.kind !== "poly" && entry.kind !== "number";
  const type: Type = { kind: "matrix", ring: home, scalars: isNumeric ? (isOverField ? "QQ" : "ZZ") : undefined };
  const written = rows.items?.every(({ items }) => items) ? rows.items.map(({ items }) => items ?? []) : undefined;
  if (!written) return compose("matrixOf($1)", [rows], type);
  const entries = idealOf(context, listCode(context, written.flat()));
  const generators = { ...entries, type: { kind: "ideal" as const, ring: home }, needs: home };
  const shape = [written.length, written[0].length];
  const origin = { name: "matrix", args: [generators, ...shape.map((size) => atom(String(size), { kind: "int" }))] };
  const facts = {
    needs: home,
    origin,
    isLiteral: entries.isLiteral,
    generators: written.length === 1 ? generators : undefined,
  };
  return atom(`matrix(${entries.text}, ${shape.join(", ")})`, type, facts);
}

function vector(context: Context, [list]: readonly Code[]): Code | undefined {
  const items = list.items && gather(context, list.items);
  return (
    items && atom(`[${commaSeparated(items)}]`, { kind: "vector", ring: ringOf(list.type) }, { needs: list.needs })
  );
}

function flatten(_: Context, [list]: readonly Code[]): Code | undefined {
  const generators = entriesOf(list);
  if (generators)
    return { ...compose("listOf($1)", [generators], listOf({ kind: "poly", ring: generators.type.ring })), generators };
  if (list.type.item?.kind !== "list") return list.type.item && list.type.item.kind !== "unknown" ? list : undefined;
  return compose("flattened($1)", [list], itemType(list.type));
}

/** For `entries M`: its entries as an ideal, row by row. */
function entriesOf({ origin, text }: Code): Code | undefined {
  if (origin?.name !== "entries" || !text.startsWith("rowsOf(")) return undefined;
  const [matrix] = origin.args;
  return matrix.generators ?? compose("ideal($1)", [matrix], { kind: "ideal", ring: matrix.type.ring });
}

export function concatenate(context: Context, parts: readonly Code[]): Code | undefined {
  const lists = gather(
    context,
    parts.map((part) => asList(context, part)),
  );
  if (lists.length < 2 || !lists.every(({ type }) => type.kind === "list")) return undefined;
  return lists.reduce((a, b) => compose("$1 + $2", [a, b], listOf(join(a.type, b.type).item)));
}

function substitute(context: Context, [value, ...rest]: readonly Code[]): Code | undefined {
  const [target] = rest;
  if (!target) return undefined;
  const ring = ringIn(target);
  if (ring) return toRing(context, value, ring);
  if (target.type.kind === "field") return toField(context, value, target);
  if (target.type.kind === "matrix") return maps.evaluateAt(context, value, target);
  return maps.substitute(
    context,
    value,
    target.type.kind === "option" ? rest : (target.items ?? refuse("the substitutions must be written out")),
  );
}

export function toRing(context: Context, value: Code, ring: Ring): Code {
  const isReducible = value.type.kind === "ideal" && value.type.ring?.quotient && value.type.ring !== ring;
  const reduced = isReducible ? compose("reduce($1, std(0))", [value], value.type) : normalForm(context, value);
  const moved = transfer(context, value.type.ring === ring ? value : reduced, ring);
  if (!widens(moved.type.kind, "number")) return { ...moved, type: { ...moved.type, scalars: undefined } };
  return { ...compose("poly($1)", [moved], { kind: "poly", ring }), needs: ring };
}

function toField(context: Context, value: Code, field: Code): Code | undefined {
  const { kind, ring } = value.type;
  if (field.text === "0" && value.type.scalars) return { ...value, type: { ...value.type, scalars: "QQ" } };
  if (field.text === "0" && widens(kind, "rational")) return compose("number($1)", [value], { kind: "rational", ring });
  if (!widens(kind, "poly")) return undefined;
  if (!ring)
    return field.text === "integer" ? compose("bigint($1)", [context.settle(value)], { kind: "bigint" }) : undefined;
  const constant = kind === "poly" ? compose("leadcoef(jet($1, 0))", [value], { kind: "number", ring }) : value;
  if (field.text === "integer") return compose("bigint($1)", [constant], { kind: "bigint" });
  return field.text === ring.coefficients ? constant : undefined;
}

function eliminate(context: Context, args: readonly Code[]): Code | undefined {
  const [target, variables] = args[0].type.kind === "ideal" ? args : [...args].reverse();
  if (variables.items?.length === 0) return target;
  const product =
    variables.items?.reduce((a, b) => applyRule(context, "*", [a, b])) ??
    (variables.type.kind === "list"
      ? compose("product($1)", [idealOf(context, variables)], itemType(variables.type))
      : variables);
  return applyRule(context, "eliminate", [product, target]);
}

function selectInSubring(_: Context, [block, { generators, type }]: readonly Code[]): Code | undefined {
  const count = type.ring && eliminatedBy(type.ring);
  if (block.constant !== 1n || !generators || !count) return undefined;
  const kept = compose(`withoutFirstVariables($1, ${count})`, [generators], generators.type);
  return { ...compose("matrix($1)", [kept], type), generators: kept };
}

function map(context: Context, [target, source, images]: readonly Code[], wish?: string): Code | undefined {
  const [to, from] = [ringIn(target), ringIn(source)];
  const ranks = [target, source].map((free) => free && freeRank(context, [free]));
  if (ranks[0] && ranks[1] && images?.call) {
    const entries = HIGHER_ORDER.table(context, [ranks[0], ranks[1], images]) ?? NOTHING;
    return matrix(context, [ringCode(target.type.ring ?? refuse("expected a free module")), entries]);
  }
  return to && from && maps.ringMap(context, to, from, images, wish);
}

/** Indices count from 0 in Macaulay2; an empty argument stands for all. */
export function submatrix(_: Context, [whole, ...indices]: readonly Code[]): Code | undefined {
  const picked = (indices.length === 1 ? [NOTHING, indices[0]] : indices).map((each, k) => {
    if (each === NOTHING) return `1..${k === 0 ? "nrows" : "ncols"}(${whole.text})`;
    const items = each.items ?? refuse("the rows and columns must be written out");
    return `intvec(${commaSeparated(items.map((item) => SINGULAR.shift(item, 1)))})`;
  });
  return whole.type.kind === "matrix" ? compose(`submat($1, ${picked.join(", ")})`, [whole], whole.type) : undefined;
}

function deleteItem(context: Context, [unwanted, list]: readonly Code[]): Code {
  const kept = collector(context);
  iterate(context, courseOf(context, list), undefined, (item) => {
    const differs = applyRule(context, "!=", [item, unwanted]);
    context.block(
      `if (${differs.text})`,
      context.writer.nested(() => kept.add(item)),
      differs.needs,
    );
  });
  return kept.result();
}

/** `numgens source M` counts columns, and `rank target M` rows. */
const freeRank: Form = (context, [{ origin }]) => {
  const counter = origin && { source: "numcols", target: "numrows" }[origin.name];
  if (counter) return applyRule(context, counter, origin.args);
  return origin?.name === "^" && origin.args[0].type.kind === "ring" ? origin.args[1] : undefined;
};

const isMap = (code: Code | undefined) => code?.type.kind === "map";
const kernel: Form = (context, [f]) => (isMap(f) ? maps.preimage(context, f, undefined) : undefined);

export const CONSTRUCTORS: Readonly<Record<string, Form>> = {
  ideal,
  monomialIdeal(context, args) {
    const leads = applyRule(context, "monomialIdeal", [ideal(context, args)]);
    return { ...leads, type: { ...leads.type, isMonomial: true } };
  },
  matrix,
  vector,
  submatrix,
  flatten,
  first: (context, [list]) =>
    list.type.kind === "sequence"
      ? list.items?.[0]
      : list.origin?.args[0]?.generators && entriesOf(list) && flatten(context, [list]),
  toList: (context, [list]) => (list.range ? list : list.items && listCode(context, list.items)),
  join: concatenate,
  append: (context, [list, item]) => concatenate(context, [list, listCode(context, [item])]),
  prepend: (context, [item, list]) => concatenate(context, [listCode(context, [item]), list]),
  delete: deleteItem,
  print(context, args) {
    show(context, args.length === 1 ? args[0] : sequenceCode(args));
    return NOTHING;
  },
  sub: substitute,
  substitute,
  lift(context, args) {
    const isToAmbient = args[0].type.kind === "ideal" && ringIn(args[1]) === args[0].type.ring?.quotient?.ambient;
    return isToAmbient && ringIn(args[1]) ? preimageInAmbient(context, args[0]) : substitute(context, args);
  },
  promote: substitute,
  eliminate,
  selectInSubring,
  map,
  numgens: freeRank,
  rank: freeRank,
  ker: kernel,
  kernel,
  isInjective: (context, [f]) =>
    isMap(f)
      ? applyRule(context, "==", [maps.preimage(context, f, undefined), atom("0", { kind: "int" }, { constant: 0n })])
      : undefined,
  preimage: (context, [f, target]) =>
    isMap(f) && target?.type.kind === "ideal" ? maps.preimage(context, f, target) : undefined,
  source: (_, [{ type }]) => type.source && ringCode(type.source),
  target: (_, [{ type }]) => (type.source && type.ring ? ringCode(type.ring) : undefined),
  ring: (_, [{ type }]) => (type.ring && !type.scalars && type.kind !== "rational" ? ringCode(type.ring) : undefined),
  use: ofRing((context, ring) => {
    bindVariables(context, ring);
    context.writer.activate(ring);
    return ringCode(ring);
  }),
  ambient: ofRing((_, ring) => ringCode(ring.quotient?.ambient ?? refuse("this ring is no quotient"))),
  describe: ofRing((_, ring) => ringCode(ring)),
  coefficientRing: ofRing((_, ring) => coefficientField(ring)),
  frac: ofRing((_, ring) => fieldFrom(ring, false)),
  toField: ofRing((_, ring) => fieldFrom(ring, true)),
  flattenRing: ofRing((context, ring) => sequenceCode(maps.flattenRing(context, ring))),
  quotient: (context, [first, second], wish) =>
    !second && first.type.kind === "ideal" ? quotientRing(context, first, wish) : undefined,
  singularLocus: (context, [value], wish) =>
    ["ring", "ideal"].includes(value.type.kind) ? maps.singularLocus(context, value, wish) : undefined,
  integralClosure: ofRing(maps.integralClosure),
  icMap: ofRing(maps.normalizationMap),
  icFractions: ofRing((context, ring) => maps.normalizationFractions(context, ring, true)),
  ICfractions: ofRing((context, ring) => maps.normalizationFractions(context, ring, true)),
  icFracP: ofRing((context, ring) => maps.normalizationFractions(context, ring, false)),
  conductor: (context, [{ origin }]) =>
    origin?.name === "icMap" ? applyRule(context, "conductor", origin.args) : undefined,
  reesIdeal: (context, [value, other]) =>
    value.type.kind === "ideal" && !other ? maps.reesIdeal(context, value) : undefined,
  reesAlgebra: (context, [value, other], wish) =>
    value.type.kind === "ideal" && !other ? quotientRing(context, maps.reesIdeal(context, value), wish) : undefined,
  specialFiberIdeal: (context, [value, other]) =>
    value.type.kind === "ideal" && !other ? maps.specialFibre(context, value) : undefined,
  specialFiber: (context, [value, other], wish) =>
    value.type.kind === "ideal" && !other ? quotientRing(context, maps.specialFibre(context, value), wish) : undefined,
  presentation: ofRing((context, ring) => applyRule(context, "gens", [preimageInAmbient(context, ringCode(ring))])),
  trim: ofRing((_, ring) => ringCode(ring)),
  value: (_, [{ origin }]) => (origin?.name === "factor" ? origin.args[0] : undefined),
  monomialCurveIdeal: (context, [{ type }, exponents]) =>
    type.ring && maps.monomialCurveIdeal(context, type.ring, exponents),
};
