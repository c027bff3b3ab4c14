import { TRANSPILER_OPTIONS } from "../extract/syntax.ts";

const NAME = /(?<![\p{L}\d_$#\\]|[^.]\.)[\p{L}_$][\p{L}\d_$]*/gu;
const RESERVED = new Set(
  `$doctest arguments async await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if import in instanceof let new null of
  return static super switch this throw true try typeof undefined var void while with yield`.split(
    /\s+/,
  ),
);
const PREFIX = "$free_";
const FOUND = /\$free_(\d+)/g;

/**
 * The names that each piece of JavaScript uses without declaring them. Bun's `define` replaces
 * exactly those, so each word is defined as a token that can then be looked for.
 */
export function freeNames(pieces: readonly string[]): string[][] {
  const words = [...new Set(pieces.join("\n").match(NAME))].filter((word) => !RESERVED.has(word));
  const define = Object.fromEntries(words.map((word, index) => [word, `${PREFIX}${index}`]));
  const transpiler = new Bun.Transpiler({ ...TRANSPILER_OPTIONS, loader: "js", define });
  return pieces.map((piece) => {
    try {
      return [...transpiler.transformSync(piece).matchAll(FOUND)].map(
        ([, index]) => words[Number(index)],
      );
    } catch {
      return words;
    }
  });
}
