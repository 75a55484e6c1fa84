// A drawing as a file for slides and exam papers: black on white, without the marks of a walk.
/** @import { Arc, Box, Drawing, Vertex } from "./layout.js" */
/** @import { Point } from "./route.js" */
import { cornerRadius, entryOf, figureOf, hasClass, linesOf, svg } from "./figure.js";
import { fontSize, lineHeight, textWidth } from "./layout.js";

/**
 * @typedef {object} Picture
 * @property {Vertex[]} vertices
 * @property {Arc[]} arcs
 * @property {Drawing} drawing
 * @property {string} note what holds of all its states; it may be empty
 */

const largestBitmap = 4000; // pixels each way

/**
 * Returns the lines that stand below a drawing: the note, and what each number stands for.
 * @param {Picture} picture
 */
function legendOf({ vertices, drawing, note }) {
  const numbered = drawing.view === "numbers" ? vertices.filter(({ number }) => number) : [];
  const lines = numbered.map(({ number, label }) => `${number}: ${label}`);
  return note ? [note, ...lines] : lines;
}

/**
 * XML cannot hold control characters, even escaped.
 * @param {string} text
 */
const printable = (text) => text.replace(/(?!\n)\p{Cc}|[\ufffe\uffff]/gu, "\ufffd");

/** @param {Picture} picture */
export function toSVG(picture) {
  const { vertices, arcs, drawing } = picture;
  const { root } = figureOf(vertices, arcs, drawing);
  const legend = legendOf(picture);
  const margin = 10;
  const width = Math.ceil(Math.max(drawing.width, textWidth(legend, "terms") + 2 * margin));
  const height = Math.ceil(drawing.height + legend.length * lineHeight + margin);
  const style = { "text-anchor": "start", "font-size": fontSize("terms") };
  for (const [i, line] of legend.entries()) {
    const y = drawing.height + (i + 1) * lineHeight;
    root.append(svg("text", { x: margin, y, ...style }, line));
  }
  root.prepend(svg("rect", { width, height, fill: "#fff" }));
  root.setAttribute("viewBox", `0 0 ${width} ${height}`);
  root.setAttribute("width", `${width}`);
  root.setAttribute("height", `${height}`);
  const text = printable(new XMLSerializer().serializeToString(root));
  return new Blob([text, "\n"], { type: "image/svg+xml" });
}

/** @param {Picture} picture */
export async function toPNG(picture) {
  const image = new Image();
  image.src = URL.createObjectURL(toSVG(picture));
  try {
    await image.decode();
    const scale = Math.min(2, largestBitmap / Math.max(image.width, image.height));
    const bitmap = new OffscreenCanvas(image.width * scale, image.height * scale);
    bitmap.getContext("2d")?.drawImage(image, 0, 0, bitmap.width, bitmap.height);
    return await bitmap.convertToBlob();
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** @type {Record<string, string>} */
const texSymbols = { τ: "$\\tau$", "⊥": "$\\bot$", "⇒": "$\\Rightarrow$", "…": "\\ldots{}" };

/**
 * Writes text for a typewriter font, which has each of TeX's special characters at its ASCII code.
 * @param {string} text
 */
function tex(text) {
  return printable(text).replace(/[\\{}$&#^_%~"<>|`\n]|[^\0-\x7f]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (character === "\n") return " ";
    return texSymbols[character] ?? (code < 0x80 ? `\\symbol{${code}}` : character);
  });
}

/** TeX's points for a pixel, and the longest side that TeX can reckon with. */
const pointsPerPixel = 0.75;
const largestTeXLength = 16_000;

/** @param {Point} point */
const at = ({ x, y }) => `(${x.toFixed(1)},${y.toFixed(1)})`;

/** @param {Point[]} corners */
const filled = (corners) => `\\fill ${corners.map(at).join(" -- ")} -- cycle;`;

/** @param {Box} box */
const nodesOf = (box) => linesOf(box).map((line) => `\\node at ${at(line)} {${tex(line.text)}};`);

/**
 * @param {Vertex} vertex
 * @param {Box} box
 */
function tikzState(vertex, box) {
  const styles = ["state", ...["open", "dead"].filter((name) => hasClass(vertex, name))];
  const corner = { x: box.x + box.width, y: box.y + box.height };
  const outline = `\\draw[${styles.join(", ")}] ${at(box)} rectangle ${at(corner)};`;
  return [outline, ...nodesOf(box), ...(hasClass(vertex, "initial") ? [filled(entryOf(box))] : [])];
}

/**
 * @param {Arc} arc
 * @param {Drawing["arrows"][number]} arrow
 */
function tikzArrow(arc, { start, curves, head, label }) {
  const styles = ["silent", "time", "weak"].filter((name) => hasClass(arc, name));
  const path = curves.map(([a, b, end]) => `.. controls ${at(a)} and ${at(b)} .. ${at(end)}`);
  const line = `\\draw[${styles.join(", ")}] ${at(start)} ${path.join(" ")};`;
  return [line, filled(head), ...(label ? nodesOf(label) : [])];
}

/** @param {Picture} picture */
export function toTikZ(picture) {
  const { vertices, arcs, drawing } = picture;
  const legend = legendOf(picture);
  const longest = Math.max(drawing.width, drawing.height + (legend.length + 1) * lineHeight);
  if (longest > largestTeXLength) throw new Error("This graph is too large for TeX. Export SVG.");
  const points = (/** @type {number} */ pixels) => `${pixels * pointsPerPixel}pt`;
  const font = `\\ttfamily\\fontsize{${points(fontSize(drawing.view))}}{${points(lineHeight)}}`;
  const below = (/** @type {number} */ i) => at({ x: 0, y: drawing.height + (i + 1) * lineHeight });
  const body = [
    ...arcs.flatMap((arc, i) => tikzArrow(arc, drawing.arrows[i])),
    ...vertices.flatMap((vertex, i) => tikzState(vertex, drawing.boxes[i])),
    ...legend.map((line, i) => `\\node[anchor=west] at ${below(i)} {${tex(line)}};`),
  ];
  const lines = [
    "% Needs \\usepackage{tikz}. To scale it: \\resizebox{\\linewidth}{!}{\\input{graph}}",
    `\\begin{tikzpicture}[x=${points(1)}, y=${points(-1)},`,
    `    every node/.style={inner sep=0pt, font=${font}\\selectfont},`,
    `    state/.style={rounded corners=${points(cornerRadius)}},`,
    "    open/.style={dashed}, dead/.style={fill=black!15},",
    "    silent/.style={dashed}, time/.style={dotted}, weak/.style={gray}]",
    ...body.map((line) => `  ${line}`),
    "\\end{tikzpicture}",
  ];
  return new Blob([lines.join("\n"), "\n"], { type: "application/x-tex" });
}
