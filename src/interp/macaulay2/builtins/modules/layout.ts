// The two-dimensional shapes of matrices and of maps.
import {
  type Alignment,
  aligned,
  asNet,
  beside,
  joined,
  Net,
  type Picture,
  stack,
  textWidth,
} from "../../values/index.js";

/** Cells in columns of equal width, one blank apart. */
export function gridLines(rows: readonly (readonly string[])[], alignment: Alignment): string[] {
  const widths = (rows[0] ?? []).map((_, j) => rows.reduce((widest, row) => Math.max(widest, textWidth(row[j])), 0));
  const pad = (text: string, j: number) => {
    const room = widths[j] - textWidth(text);
    const left = { left: 0, center: Math.ceil(room / 2), right: room }[alignment];
    return " ".repeat(left) + text + " ".repeat(room - left);
  };
  return rows.map((row) => row.map(pad).join(" "));
}

function withLabels(body: Net, labels: readonly string[] | undefined): Net {
  return labels ? beside([stack(labels), " ", body]) : body;
}

/** Entries on one line each, between bars. `labels` are the rows' degrees. */
export function compactMatrixNet(
  rows: readonly (readonly string[])[],
  labels?: readonly string[],
  alignment: Alignment = "left",
): Net {
  return withLabels(new Net(gridLines(rows, alignment).map((line) => `| ${line} |`)), labels);
}

/** Entries in two dimensions, with room between them. */
export function spaciousMatrixNet(rows: readonly (readonly Net[])[], labels?: readonly string[]): Net {
  const widths = rows[0].map((_, j) => rows.reduce((widest, row) => Math.max(widest, row[j].width), 0));
  const lines = rows.map((row) =>
    joined(
      row.map((cell, j) => aligned(cell, widths[j], "center")),
      "  ",
    ),
  );
  const spaced = (pieces: readonly Picture[]) => stack(pieces.flatMap((piece, i) => (i === 0 ? [piece] : ["", piece])));
  const body = spaced(lines);
  const bar = new Net(
    body.lines.map(() => "|"),
    body.height,
  );
  const framed = beside([bar, "  ", body, "  ", bar]);
  if (!labels) return framed;
  const placed = lines.map(
    (line, i) =>
      new Net(
        line.lines.map((_, k) => (k === line.height - 1 ? labels[i] : "")),
        line.height,
      ),
  );
  return beside([spaced(placed), "  ", framed]);
}

/** `target <----- source`, with the map under the arrow. */
export function arrowNet(target: Picture, source: Picture, map: Picture): Net {
  const { width } = asNet(map);
  const arrow = stack([`<${"-".repeat(width + 4)}`, beside(["   ", map])]);
  return beside([target, " ", arrow, " ", source]);
}

/** One under another, with an empty line between neighbours. */
export function paragraphs(pictures: readonly Picture[]): Net {
  return stack(pictures.flatMap((picture, i) => (i === 0 ? [picture] : ["", picture])));
}
