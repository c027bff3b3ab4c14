import type { Check } from "../extract/types.ts";
import type { Observation } from "../worker/protocol.ts";
import { demandsThrow, namedError } from "./errors.ts";
import {
  type Form,
  layoutForms,
  matchForms,
  matchValue,
  PASSED,
  printedForms,
  UNCHECKED,
  type Verdict,
} from "./match.ts";
import { isProse } from "./prose.ts";
import { canonical, squeeze } from "./text.ts";

const LITERAL =
  /^(?:[-+−]?\.?\d[\w.]*(?:e[-+]\d+)?;?$|true|false|null|undefined|NaN|-?Infinity|new |[[{'"`/])/;

/** Judges a result comment: by value, else by printed form, else it is prose or it is wrong. */
export function judgeResult(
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
