import type { Box } from "./scene.ts";

export const INK = "#1f2937";

/** What all text and strokes of a picture inherit. */
export const ROOT_STYLE = [
  'font-family="system-ui, Helvetica, Arial, sans-serif" font-size="14" text-anchor="middle"',
  'stroke-linejoin="round" stroke-linecap="round"',
].join(" ");

export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (symbol) => `&#${symbol.charCodeAt(0)};`);
}

/** An estimate, since no font is at hand: digits are wide, and punctuation narrow. */
export function textWidth(text: string, fontSize = 14): number {
  const narrow = text.replace(/[^ ,.()\-/il₀-₉]/g, "").length;
  return Math.ceil(fontSize * (0.64 * (text.length - narrow) + 0.38 * narrow));
}

/** A whole SVG file, on white so that it can be read on a dark page too. */
export function svgDocument(title: string, box: Box, body: string): string {
  const [left, top, right, bottom] = box.map(Math.round);
  const size = `width="${right - left}" height="${bottom - top}"`;
  const viewBox = `viewBox="${left} ${top} ${right - left} ${bottom - top}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" ${size} ${viewBox} ${ROOT_STYLE}>`,
    `<title>${escaped(title)}</title>`,
    `<rect x="${left}" y="${top}" ${size} fill="#fff"/>`,
    body,
    "</svg>\n",
  ].join("\n");
}
