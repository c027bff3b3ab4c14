import type { ParseResult } from "@babel/parser";

export type Statement = ParseResult["program"]["body"][number];

/** Parses a TypeScript module, or gives `undefined`. Babel takes a while to load, so it waits for a need. */
export async function parseModule(source: string): Promise<ParseResult["program"] | undefined> {
  const { parse } = await import("@babel/parser");
  try {
    return parse(source, { sourceType: "module", plugins: ["typescript"] }).program;
  } catch {
    return undefined;
  }
}
