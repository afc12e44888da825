// Copies of a transcript in which one sign, coefficient or exponent of an output is wrong.

/** Each is the text with one character changed or one coefficient put in, and says where. `isResult` picks the lines. */
export function falsifications(text, isResult) {
  const lines = text.split("\n");
  return lines.flatMap((line, row) => {
    if (!isResult(line, row)) return [];
    const label = /^o\d+ = |^\s*\S+\]=/.exec(line)?.[0].length ?? 0;
    const edits = [];
    const edit = (start, length, replacement) => {
      if (start >= label) edits.push(line.slice(0, start) + replacement + line.slice(start + length));
    };
    for (const { index, 0: sign } of line.matchAll(/\+|(?<!-)-(?!-)/g)) edit(index, 1, sign === "+" ? "-" : "+");
    for (const { index } of line.matchAll(/(?<=[-+] ?)[A-Za-z]/g)) edit(index, 0, line.includes("*") ? "2*" : "2");
    // A number that is no index: neither in T(1) or x_1, nor in the row below a baseline.
    const isIndexRow = /^[\d\s,]+$/.test(line) && /[A-Za-z]/.test(lines[row - 1]?.replace(/^o\d+ =/, "") ?? "");
    for (const { index, 0: digit } of isIndexRow ? [] : line.matchAll(/(?<!(?:[A-Z]\(|_\(?)[\d,]*)\d(?!\d)/g)) {
      edit(index, 1, String((Number(digit) % 9) + 1));
    }
    return edits.map((edited) => ({ line: row + 1, edited, text: lines.with(row, edited).join("\n") }));
  });
}
