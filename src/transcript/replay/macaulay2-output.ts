// Cuts Macaulay2's output into results.
import type { Line } from "../documents.js";
import { isWrappingRule, linearize } from "./nets.js";
import { enclosed, type Printed, type Result, splitOutsideBrackets } from "./printed.js";

const LABEL = /^oo?(\d+) ([=:])(?: |$)/;
/** Timings, notes, warnings and the like. A fraction bar is not followed by a word. */
const REMARK = /^\s*-- ?[A-Za-z]{3,}\b|^\s*-- [A-Za-z]+ [A-Za-z]|^\s*(?:warning|note):/;
const MATRIX_ROW = /^\s*(?:\{[-\d, ]*\} *)?\|(.*)\|$/;

/** Takes apart lists, ideals and matrices that are written on one line. */
function parseLinear(text: string): Printed {
  const [, head, operand = ""] = /^(ideal|monomialIdeal|matrix)\b\s*(.*)$/s.exec(text) ?? [];
  if (head === "matrix") {
    const rows = splitOutsideBrackets(enclosed(operand) ?? "", ",").map(enclosed);
    if (rows.length > 0 && rows.every((row) => row !== undefined)) {
      return { kind: "matrix", rows: rows.map((row) => splitOutsideBrackets(row, ",")) };
    }
  } else if (head) return { kind: "ideal", generators: splitOutsideBrackets(enclosed(operand) ?? operand, ",") };
  const row = MATRIX_ROW.exec(text)?.[1];
  if (row !== undefined && !row.includes("|")) return { kind: "matrix", rows: [row.trim().split(/\s+/)] };

  const inside = enclosed(text);
  const items = splitOutsideBrackets(inside ?? "", ",");
  const isList = inside !== undefined && (items.length !== 1 || !text.startsWith("("));
  return isList ? { kind: "list", items: items.map(parseLinear) } : { kind: "text", text };
}

/** The rows of a matrix that was wrapped, put together again. It was cut between two columns wherever it could be. */
function unwrapMatrix(rows: readonly string[]): readonly string[] {
  const height = rows.findIndex(isWrappingRule);
  if (height < 0 || (rows.length + 1) % (height + 1) !== 0) return rows;
  const margin = rows[height].indexOf("-");
  const joined = rows.slice(0, height).map(() => "");
  for (let top = 0; top < rows.length; top += height + 1) {
    const band = rows.slice(top, top + height).map((row) => row.slice(margin));
    const hasGap = band.every((row) => /[^ |}] /.test(row.replace(/^.*?\| /, "")));
    const isCutInEntry = !hasGap && band.some((row) => margin + row.length >= rows[height].length);
    for (const [i, row] of band.entries())
      joined[i] += isCutInEntry && margin + row.length >= rows[height].length ? row : `${row} `;
  }
  return joined.map((row) => row.trimEnd());
}

/** A Betti table, a chain complex, a framed table, or a hash table. */
function isTable(rows: readonly string[]): boolean {
  if (rows.length === 1 || rows.some((row) => row.includes("Degrees"))) return false;
  return rows.some((row) => /total:|<--+ .*<--|\|.*\||\+--|=>.*\}$/.test(row));
}

function parseNet(rows: readonly string[], baseline?: number): Printed {
  const matrixRows = unwrapMatrix(rows).map((row) => MATRIX_ROW.exec(row)?.[1]);
  if (matrixRows.every((row): row is string => row !== undefined && !row.includes("|"))) {
    return { kind: "matrix", rows: matrixRows.map((row) => row.trim().split(/\s+/)) };
  }
  const digits = rows.map((row) => row.trim()).join("");
  if (/^-?\d{30,}$/.test(digits)) return { kind: "text", text: digits };
  const text = isTable(rows) ? undefined : linearize(rows, baseline);
  return text === undefined ? { kind: "block", lines: rows } : parseLinear(text);
}

/** Runs of lines without a blank one among them. */
function paragraphsOf(lines: readonly Line[]): Line[][] {
  const paragraphs: Line[][] = [[]];
  for (const [i, line] of lines.entries()) {
    const current = paragraphs[paragraphs.length - 1];
    const isBlank = line.text.trim() === "";
    if (isBlank && [lines[i - 1], lines[i + 1]].some((next) => isWrappingRule(next?.text ?? ""))) continue;
    const isSecondLabel = LABEL.test(line.text) && current.some(({ text }) => LABEL.test(text));
    if (isBlank) paragraphs.push([]);
    else if (isSecondLabel) paragraphs.push([line]);
    else current.push(line);
  }
  return paragraphs.filter((paragraph) => paragraph.length > 0);
}

const isScriptRow = (text = "") => /^ +-?\d[-\d, ]*$/.test(text);
const isNetRow = (text = "") => /^ |^\||^\{[-\d, ]*\} *\||^total:|^\+-/.test(text);

/** Whether a printed line belongs to the same formula or net as the rows above it. */
function belongsTo(rows: readonly Line[], text: string, below = ""): boolean {
  const above = rows[rows.length - 1].text;
  if (rows.length === 1 && isScriptRow(above)) return true;
  const isBroken = /^(?:ideal|matrix|[{(])/.test(rows[0].text) && (/[-+*,]$/.test(above) || /^\s+[-+]|^\+/.test(text));
  const startsNet = isScriptRow(text) && /\p{L}/u.test(below) && !isNetRow(below);
  return isBroken || (isNetRow(text) && !startsNet && (isNetRow(above) || isScriptRow(text)));
}

/** What `print` wrote: one result a line, unless the lines form a net. */
function printedResults(lines: readonly Line[]): Result[] {
  const groups: Line[][] = [];
  for (const [i, line] of lines.entries()) {
    const group = groups.at(-1);
    if (group && belongsTo(group, line.text, lines[i + 1]?.text)) group.push(line);
    else groups.push([line]);
  }
  return groups.map((group) => ({ lines: group, value: parseNet(group.map(({ text }) => text)) }));
}

/** Adds what a paragraph shows. A type joins the value of the same number. */
function addParagraph(results: Result[], paragraph: readonly Line[]): void {
  const labelled = paragraph.findIndex(({ text }) => LABEL.test(text));
  const [label = "", digits, sign] = LABEL.exec(paragraph[labelled]?.text ?? "") ?? [];
  const start =
    labelled < 0 ? paragraph.length : paragraph.findLastIndex((line, i) => i < labelled && /^\S/.test(line.text)) + 1;
  for (const result of printedResults(paragraph.slice(0, start))) results.push(result);
  if (labelled < 0) return;

  const lines = paragraph.slice(start);
  const rows = lines.map(({ text }) => text.replace(LABEL, " ".repeat(label.length)));
  const [number, printed, last] = [Number(digits), parseNet(rows, labelled - start), results.at(-1)];
  if (sign === "=") results.push({ lines, number, value: printed });
  else if (last?.number !== number) results.push({ lines, number, value: undefined, type: printed });
  else results[results.length - 1] = { ...last, lines: [...last.lines, ...lines], type: printed };
}

export function macaulay2Results(output: readonly Line[]): Result[] {
  const results: Result[] = [];
  for (const paragraph of paragraphsOf(output.filter(({ text }) => !REMARK.test(text))))
    addParagraph(results, paragraph);
  return results;
}

/** The width at which an output was wrapped; 0 where it was not. */
export function wrappingWidth(output: readonly Line[]): number {
  return output.find(({ text }) => isWrappingRule(text))?.text.length ?? 0;
}
