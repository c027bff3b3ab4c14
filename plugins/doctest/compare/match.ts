import type { Tolerance } from "../extract/types.ts";
import type { Observation } from "../worker/protocol.ts";
import { canonical, matchWildcards, withoutSizes, withoutWarningPlaces } from "./text.ts";
import { describeExcess, pairNumbers } from "./tolerance.ts";

/** How a check came out. */
export type Verdict =
  | { readonly status: "passed" | "unchecked" }
  | {
      readonly status: "failed";
      readonly got: string;
      /** A further paragraph for the report. */
      readonly detail?: string;
      /** Set if `got` is an error that was thrown. */
      readonly threw?: boolean;
    };

/** A text that the expected one may be, and how both are brought into one shape. */
export type Form = readonly [got: string, normalize: (text: string) => string];

export const PASSED: Verdict = { status: "passed" };
export const UNCHECKED: Verdict = { status: "unchecked" };

/** Passes if the expected text is one of the forms. If not, it may say which numbers are off. */
export function matchForms(
  expected: string,
  forms: readonly Form[],
  tolerance: Tolerance | undefined,
  wildcards = true,
): { matches: boolean; detail?: string } {
  let detail: string | undefined;
  for (const spelling of new Set([expected, expected.replaceAll("−", "-")])) {
    for (const [text, normalize] of forms) {
      const [wanted, got] = [normalize(spelling), normalize(text)];
      if (wanted === got || (wildcards && matchWildcards(wanted, got))) return { matches: true };
      const pairs = tolerance && (wildcards || !wanted.includes("...")) && pairNumbers(wanted, got);
      if (!tolerance || !pairs) continue;
      const excess = describeExcess(tolerance, pairs);
      if (excess === undefined) return { matches: true };
      detail ??= excess;
    }
  }
  return { matches: false, detail };
}

export function matchValue(
  { verdict, numbers = [] }: Observation,
  tolerance?: Tolerance,
): { matches: boolean; detail?: string } {
  if (verdict !== "equal") return { matches: false };
  if (numbers.length === 0 || !tolerance) return { matches: numbers.length === 0 };
  const detail = describeExcess(tolerance, numbers);
  return { matches: detail === undefined, detail };
}

export function layoutForms(text: string): Form[] {
  return [text, withoutSizes(text)].map((form) => [form, canonical]);
}

export function printedForms(output: string): string[] {
  return [...new Set([withoutWarningPlaces(output), output])];
}
