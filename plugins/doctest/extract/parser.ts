import type { ParseResult, ParserPlugin } from "@babel/parser";
import { load } from "../lazy.ts";

/** Parses a source file with Babel, which is loaded only now. It gives `undefined` for nonsense. */
export function parseSource(text: string, file: string): ParseResult | undefined {
  const { parse } = load<typeof import("@babel/parser")>("@babel/parser");
  const plugins: ParserPlugin[] = [
    ["typescript", { dts: /\.d\.[cm]?ts$/.test(file) }],
    "decorators",
    "decoratorAutoAccessors",
  ];
  if (!/\.[cm]?ts$/.test(file)) plugins.push("jsx");
  try {
    return parse(text, { sourceType: "unambiguous", errorRecovery: true, plugins });
  } catch {
    return undefined;
  }
}
