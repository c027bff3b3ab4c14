/** The output of the commands whose answers are facts rather than lists of rows. */
import type { Output } from "../../../core/mod.ts";
import { type Rational, rationalJson } from "../linalg/rational.ts";

export type Json = null | boolean | number | string | Rational | readonly Json[] | JsonObject;

export type JsonObject = { readonly [key: string]: Json | undefined };

export interface Report {
  readonly lines: readonly string[];
  readonly json: JsonObject;
}

export const jsonArgument = {
  json: { type: "boolean", description: "Print one JSON document" },
} as const;

export function jsonText(value: Json | undefined): string {
  if (Array.isArray(value)) return `[${value.map(jsonText).join(",")}]`;
  if (typeof value === "bigint") return rationalJson(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if ("denominator" in value) return rationalJson(value as Rational);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `"${key}":${jsonText(member)}`).join(",")}}`;
}

export function printReport({ lines, json }: Report, asJson: boolean, { print }: Output): void {
  print(asJson ? jsonText(json) : lines.join("\n"));
}
