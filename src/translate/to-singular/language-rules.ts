// Macaulay2's operators and functions on numbers, strings and lists, in Singular.
import type { Code } from "../code.js";
import { rule } from "../rules.js";

const areNatural = (_: unknown, args: readonly Code[]) => args.every(({ isNatural }) => isNatural);
const areConstant = (_: unknown, args: readonly Code[]) => args.every(({ text }) => /^\d+$/.test(text));
const isNegative = (_: unknown, args: readonly Code[]) => (args[1].constant ?? 0n) < 0n;
const isSmallPower = (_: unknown, [base, exponent]: readonly Code[]) =>
  base.text === "-1" ||
  (base.constant !== undefined && Math.abs(Number(base.constant) ** Number(exponent.constant)) < 2 ** 31);

/** `===` compares ideals by their generators, which are each system's own choice. */
const WITHOUT_IDEALS = { when: (_: unknown, args: readonly Code[]) => args.at(-1)?.type.item?.kind !== "ideal" };

const BIGINT = "An int has 32 bits in Singular; a bigint has any size.";
const ROUNDING = "`div` and `mod` round an int towards zero, but a bigint as Macaulay2 does.";
const TEXT = "Singular spells polynomials and lists in its own way, so the strings differ.";

export const LANGUAGE_RULES = [
  ...["int", "bigint", "rational", "number", "poly"].flatMap((kind) => [
    rule(`+ -(${kind}, ${kind}): ${kind}`, "$1 $0 $2", { when: narrowest(kind) }),
    rule(`*(${kind}, ${kind}): ${kind}`, "$1*$2", { when: narrowest(kind) }),
  ]),
  rule("negate(int|bigint): $1", "-($1)", { when: (_, [{ text }]) => / (div|mod) /.test(text) }),
  rule("negate(int|bigint|rational|number|poly|matrix|vector): $1", "-$1"),
  rule("/(int, int): rational", "$1/$2", { when: areConstant }),
  rule("/(int|bigint, int|bigint|rational): rational", "number($1) / $2", { note: "`/` of two ints would round." }),
  rule("/(poly, int|bigint): poly", "poly($1) / $2", {
    when: (_, [{ text, type }]) => type.kind === "poly" && text.endsWith("]"),
  }),
  rule("/(rational|number|poly, int|bigint|rational): $1", "$1 / $2"),
  rule("/(poly, number): $1", "$1 / $2", { when: (_, [{ type }]) => type.kind === "poly" }),
  rule("/(number|int|bigint|rational, number): number", "$1 / $2"),
  rule("/(poly|int, poly): fraction", "list(poly($1), $2)", {
    when: (_, args) => args[1].type.kind === "poly",
    caveat: "Singular has no fractions of polynomials: each is a list of numerator and denominator, not reduced.",
  }),
  rule("//(int, int): natural", "$1 div $2", { when: areNatural }),
  rule("%(int, int): natural", "$1 mod $2", { when: areNatural }),
  rule("//(int, int): int", "int(bigint($1) div $2)", { note: ROUNDING, when: narrowest("int") }),
  rule("%(int, int): natural", "int(bigint($1) mod $2)", { note: ROUNDING, when: narrowest("int") }),
  rule("//(int|bigint, int|bigint): bigint", "bigint($1) div $2"),
  rule("%(bigint, int): natural", "int($1 mod $2)"),
  rule("%(int|bigint, bigint): bigint", "bigint($1) mod $2"),
  rule("quotientRemainder(int, int): [int int]", "list(int(bigint($1) div $2), int(bigint($1) mod $2))", {
    note: ROUNDING,
    when: narrowest("int"),
  }),
  rule("^(int|bigint, int): rational", "number($1)^$2", { when: isNegative }),
  rule("^(int, int): int", "$1^$2", { when: isSmallPower }),
  rule("^(int, int): bigint", "bigint($1)^$2", { note: BIGINT }),
  rule("^(bigint|rational|number|poly, int): $1", "$1^$2"),
  rule("!(int): bigint", "factorial($1)"),
  rule("binomial(int, int): bigint", "binomial($1, $2)"),
  rule("gcd(int, int): natural", "gcd($1, $2)"),
  rule("gcd(int|bigint, int|bigint): bigint", "gcd($1, $2)"),
  rule("lcm(int|bigint, int|bigint): bigint", "absValue(bigint($1)*$2) div gcd($1, $2)"),
  rule("abs(int|bigint|rational): $1", "absValue($1)"),
  rule("even(int|bigint): bool", "$1 mod 2 == 0"),
  rule("odd(int|bigint): bool", "$1 mod 2 != 0"),
  rule("isPrime(int): bool", "$1 > 1 && prime($1) == $1", { when: narrowest("int") }),
  rule("numerator denominator(rational): bigint", "bigint($0($1))"),
  rule("floor(rational): bigint", "bigint(numerator($1)) div bigint(denominator($1))"),
  rule("ceiling(rational): bigint", "-(bigint(-numerator($1)) div bigint(denominator($1)))"),
  rule("floor ceiling(int|bigint): $1", "$1"),
  rule("max min(int, int): int", "$0($1, $2)"),
  rule("max(list<int|bigint|rational>): item", "sorted($1)[size($1)]"),
  rule("min(list<int|bigint|rational>): item", "sorted($1)[1]"),

  rule("== !=(int|bigint|rational, int|bigint|rational): bool", "$1 $0 $2"),
  rule("== !=(string, string): bool", "$1 $0 $2"),
  rule("== !=(bool, bool): bool", "$1 $0 $2"),
  rule("===(int|bigint, int|bigint): bool", "$1 == $2"),
  rule("=!=(int|bigint, int|bigint): bool", "$1 != $2"),
  rule("==(list, list): bool", "areEqual($1, $2)"),
  rule("!=(list, list): bool", "!areEqual($1, $2)"),
  rule("< <= > >=(int|bigint|rational, int|bigint|rational): bool", "$1 $0 $2"),
  rule("< <= > >=(string, string): bool", "$1 $0 $2"),
  rule("< >(poly, poly): bool", "$1 $0 $2", { readsTerms: true }),
  rule("not(bool): bool", "!$1"),
  rule("and(bool, bool): bool", "$1 && $2"),
  rule("or(bool, bool): bool", "$1 || $2"),
  rule("xor(bool, bool): bool", "$1 != $2"),
  rule("assert(bool): nothing", 'if (!$1) { ERROR("assertion failed"); }'),
  rule("error(string): nothing", "ERROR($1);"),

  rule("|(string, string): string", "$1 + $2"),
  rule("|(string|int|bigint, string|int|bigint): string", "string($1) + string($2)", {
    when: (_, args) => args.some(({ type }) => type.kind === "string"),
  }),
  rule("toString net(string): string", "$1"),
  rule("toString net(int|bigint|rational): string", "string($1)"),
  rule("toString(bool): string", 'list("false", "true")[$1 + 1]'),
  rule("toString(number|poly|ideal|matrix|list): string", "string($1)", { caveat: TEXT, readsTerms: true }),

  rule("# length(list|string): natural", "size($1)"),
  rule("first(list): item", "$1[1]", { note: "Singular counts from 1." }),
  rule("last(list): item", "$1[size($1)]"),
  rule("#?(list, int): bool", "-size($1) <= $2 && $2 < size($1)"),
  rule("toList toSequence(list): $1", "$1"),
  rule("sort(list): $1", "sorted($1)"),
  rule("rsort(list): $1", "reversed(sorted($1))"),
  rule("reverse(list): $1", "reversed($1)"),
  rule("unique(list): $1", "withoutRepeats($1)", WITHOUT_IDEALS),
  rule("tally(list<int>): list<[int int]>", "tallied($1)", {
    caveat: "A tally is a list of pairs of a value and its count here.",
  }),
  rule("member isMember(any, list): bool", "isMember($1, $2)", WITHOUT_IDEALS),
  rule("take(list, int): $1", "sublist($1, 1, $2)", { when: (_, args) => args[1].isNatural === true }),
  rule("drop(list, int): $1", "sublist($1, $2 + 1, size($1))", { when: (_, args) => args[1].isNatural === true }),
  rule("take(list, int): $1", "sublist($1, size($1) + $2 + 1, size($1))", { when: isNegative }),
  rule("drop(list, int): $1", "sublist($1, 1, size($1) + $2)", { when: isNegative }),
  rule("*(int, list<int>): $2", "combination($1, $2, 0, $2)"),
  rule("+(list<int>, list<int>): $1", "combination(1, $1, 1, $2)"),
  rule("-(list<int>, list<int>): $1", "combination(1, $1, -1, $2)"),
  rule("subsets(int, int): list<list<int>>", "subsetsOf(rangeOf(0, $1 - 1), $2)"),
  rule("subsets(list, int): list<$1>", "subsetsOf($1, $2)"),
];

/** Keeps a rule for one numeric kind from taking operands that would have to be narrowed. */
function narrowest(kind: string) {
  return (_: unknown, args: readonly Code[]) => kind !== "int" || args.every(({ type }) => type.kind === "int");
}
