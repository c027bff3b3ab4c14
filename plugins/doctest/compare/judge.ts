import type { Check, Tolerance } from "../extract/types.ts";
import type { Observation, Thrown } from "../worker/protocol.ts";
import { demandsThrow, endsInError, matchesError, namedError, speaksOfError } from "./errors.ts";
import { isProse } from "./prose.ts";
import { canonical, matchWildcards, squeeze, withoutSizes, withoutWarningPlaces } from "./text.ts";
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
type Form = readonly [got: string, normalize: (text: string) => string];

const PASSED: Verdict = { status: "passed" };
const UNCHECKED: Verdict = { status: "unchecked" };
const LITERAL =
  /^(?:[-+−]?\.?\d[\w.]*(?:e[-+]\d+)?;?$|true|false|null|undefined|NaN|-?Infinity|new |[[{'"`/])/;
const EXIT_STATUS = /(?:^|\n)\[(\d+)\]$/;

/** Passes if the expected text is one of the forms. If not, it may say which numbers are off. */
function matchForms(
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

function matchValue(
  { verdict, numbers = [] }: Observation,
  tolerance?: Tolerance,
): { matches: boolean; detail?: string } {
  if (verdict !== "equal") return { matches: false };
  if (numbers.length === 0 || !tolerance) return { matches: numbers.length === 0 };
  const detail = describeExcess(tolerance, numbers);
  return { matches: detail === undefined, detail };
}

function layoutForms(text: string): Form[] {
  return [text, withoutSizes(text)].map((form) => [form, canonical]);
}

function printedForms(output: string): string[] {
  return [...new Set([withoutWarningPlaces(output), output])];
}

function judgeTranscript(check: Check, observation: Observation, output: string): Verdict {
  const { expected, source, markers } = check;
  const { shown, hasObject, isString } = observation;
  const outputs = printedForms(output);
  const answers = outputs.map((printed) =>
    shown === undefined ? printed : `${printed}\n${shown}`,
  );
  const forms = answers.map((answer): Form => [answer, squeeze]);
  const silent = output.trim() === "";
  if (hasObject) forms.push(...answers.flatMap(layoutForms));
  if (isString)
    forms.push([answers[0], (text) => squeeze(text.replace(/(?<=^|\n)'.*'$/, canonical))]);
  // Node's prompt shows `undefined`, and Sage's shows nothing for an assignment.
  if (shown === undefined)
    forms.push([`${outputs[0]}\nundefined`, (text) => squeeze(text).replace("...", "…")]);
  else if (/;\s*(?:(?:\/\/|#).*)?$|^[\w$.[\]"']+\s*[-+*/]?=(?![=>])/.test(source))
    forms.push([outputs[0], squeeze]);
  const byText = matchForms(expected, forms, markers.tolerance);
  if (byText.matches || (silent && matchValue(observation, markers.tolerance).matches))
    return PASSED;
  const got = [outputs[0].replace(/\n$/, ""), shown].filter((part) => part).join("\n");
  return { status: "failed", got, detail: byText.detail };
}

function judgeCommand(
  { expected, markers }: Check,
  { status }: Observation,
  output: string,
): Verdict {
  const wantedStatus = status === 0 ? 0 : Number(EXIT_STATUS.exec(expected)?.[1] ?? 0);
  const text = wantedStatus === 0 ? expected : expected.replace(EXIT_STATUS, "");
  const { matches, detail } = matchForms(text, [[output, squeeze]], markers.tolerance);
  if (status === wantedStatus && (matches || markers.random)) return PASSED;
  const got = [output.trimEnd(), status === 0 ? "" : `[${status}]`]
    .filter((part) => part)
    .join("\n");
  return { status: "failed", got, detail, threw: status !== wantedStatus };
}

function judgeResult(
  { expected, markers }: Check,
  observation: Observation,
  output: string,
): Verdict {
  const { shown, compact, text, isString, hasObject, verdict } = observation;
  const prints =
    observation.prints || (shown === "undefined" && output.trim() !== "" && verdict !== "equal");
  if (prints && output === "" && !/^(?:[-\d"'[{]|true|false)/.test(expected)) return UNCHECKED;
  const byValue = matchValue(observation, markers.tolerance);
  if (byValue.matches && !demandsThrow(expected)) return PASSED;

  const outputs = prints ? printedForms(output) : [];
  const forms = outputs.map((printed): Form => [printed, squeeze]);
  if (hasObject)
    forms.push(...[...outputs, shown ?? ""].filter((form) => form).flatMap(layoutForms));
  else if (shown !== undefined) forms.push([shown, isString ? canonical : squeeze]);
  else if (prints) forms.push([JSON.stringify(outputs[0].trimEnd()), canonical]);
  // A string may go without its quotes, unless it would then be some other value, or an error.
  const mayGoBare = isString
    ? (verdict === undefined || !LITERAL.test(expected)) && !namedError(expected)
    : !/^["'`]/.test(expected);
  if (text !== undefined && mayGoBare) forms.push([text, squeeze]);
  const isEmpty = /^[\s.]*$/.test(expected);
  const byText = matchForms(expected, forms, markers.tolerance, verdict === undefined);
  if (byText.matches && !isEmpty) return PASSED;

  const isDefinite =
    verdict !== undefined || namedError(expected) !== undefined || demandsThrow(expected);
  const known = forms.map(([form]) => form);
  if (!isDefinite && isProse(expected, { ...observation, prints }, known)) return UNCHECKED;
  if (markers.random && !demandsThrow(expected)) return PASSED;
  const quoted = isString && /^["'`]/.test(expected);
  const got =
    prints && (compact === undefined || (isString && !quoted))
      ? outputs[0].trimEnd()
      : (compact ?? "");
  return { status: "failed", got, detail: byValue.detail ?? byText.detail };
}

/** Judges a check whose code ran to its end. `output` is what that printed. */
export function judge(check: Check, observation: Observation, output: string): Verdict {
  if (check.style === "result") return judgeResult(check, observation, output);
  if (check.style === "console") return judgeCommand(check, observation, output);
  if (check.style === "fence" || check.markers.random) return PASSED;
  return judgeTranscript(check, observation, output);
}

/** Judges a check whose code threw. `direct` is false if the check could not have expected it. */
export function judgeThrown(
  check: Check | undefined,
  thrown: Thrown,
  output: string,
  direct: boolean,
): Verdict {
  const failed: Verdict = {
    status: "failed",
    got: thrown.text,
    detail: thrown.trace || undefined,
    threw: true,
  };
  if (!check || !direct) return failed;
  const { alias, trace } = thrown;
  if (alias && judgeThrown(check, { text: alias, trace }, output, direct) === PASSED) return PASSED;
  const { style, expected } = check;
  if (style === "transcript")
    return endsInError(expected, printedForms(output), thrown.text) ? PASSED : failed;
  if (style !== "result") return failed;
  const named = namedError(expected);
  if (matchesError(named ?? expected.replace(/^throws\s+/, "Uncaught "), thrown.text)) {
    // Only an error may be written bare. Any other text is a value, which was not returned.
    if (!thrown.text.startsWith("Uncaught ") || /^(?:throws|Uncaught)\s/.test(expected))
      return PASSED;
  }
  if (/^throws$/i.test(expected)) return PASSED;
  return named === undefined && speaksOfError(expected) && !/^["'`[{]/.test(expected)
    ? UNCHECKED
    : failed;
}
