import { InputError, SageError, type SourceLocation } from "./errors.ts";
import { didYouMean } from "./suggest.ts";

/** A warning that was raised, and the place that it points at. */
export interface Warning extends SourceLocation {
  readonly category: string;
  /** `null`, like `url`, for a warning that no issue explains. */
  readonly issue: number | null;
  readonly message: string;
  readonly url: string | null;
  /** As it is shown after its place: category, message and link. */
  readonly text: string;
}

/** Filters, such as `error:DeprecationWarning` (the last match wins), and the issue tracker. */
export interface WarningSettings {
  readonly filters?: readonly string[];
  /** A URL in which `{issue}` stands for the number. Without that, the number is appended. */
  readonly tracker?: string;
}

/** Settings for a scope, added to those around it. */
export interface CaptureOptions extends WarningSettings {
  /** Called as each warning is raised, to keep it in order with other output. */
  readonly onWarning?: (warning: Warning) => void;
}

/** What a function returned, and the warnings that it raised. */
export interface Captured<T> {
  readonly value: T;
  readonly warnings: readonly Warning[];
}

interface Scope extends CaptureOptions {
  readonly outer?: Scope;
  readonly shown: Warning[];
  readonly sites: Set<string>;
}

interface Registry {
  process: Scope;
  /** Follows a scope across `await`. A browser has none, and uses `innermost`. */
  storage?: import("node:async_hooks").AsyncLocalStorage<Scope>;
  innermost?: Scope;
}

export const DEFAULT_TRACKER = "https://github.com/sagemath/sage/issues/{issue}";
const ACTIONS = ["once", "always", "ignore", "error"];

// Two installed copies of the toolkit must share their filters and scopes.
const KEY = Symbol.for("sage-toolkit.warnings.v1");
const holder = globalThis as { [KEY]?: Registry };
holder[KEY] ??= { process: { shown: [], sites: new Set() } };
const registry = holder[KEY];

function currentScope(): Scope {
  return registry.storage?.getStore() ?? registry.innermost ?? registry.process;
}

/** Splits `ACTION[:CATEGORY][:ISSUE]`, and refuses anything else. */
export function parseFilter(
  filter: string,
  locate?: () => SourceLocation,
): { action: string; targets: string[] } {
  const [action, ...targets] = filter.split(":").map((part) => part.trim());
  if (ACTIONS.includes(action) && targets.every((target) => /^(\d+|\w*Warning)$/.test(target))) {
    return { action, targets };
  }
  const form = `${ACTIONS.join("|")}[:CATEGORY][:ISSUE], as in ignore:DeprecationWarning`;
  const hint = ACTIONS.includes(action) ? undefined : didYouMean(action, ACTIONS);
  throw new InputError(`the warning filter "${filter}" is not of the form ${form}`, {
    ...locate?.(),
    hint,
  });
}

/** The filters in the text of `SAGE_WARNINGS`. */
export function splitFilters(text = ""): string[] {
  return text.split(",").filter((filter) => filter.trim() !== "");
}

/** The settings in force: the environment's, then each scope's from the outermost in. */
function settingsOf(scope: Scope | undefined): Required<WarningSettings> {
  if (scope === undefined) {
    const { SAGE_WARNINGS, SAGE_ISSUE_TRACKER } = globalThis.process?.env ?? {};
    return { filters: splitFilters(SAGE_WARNINGS), tracker: SAGE_ISSUE_TRACKER || DEFAULT_TRACKER };
  }
  const { filters, tracker } = settingsOf(scope.outer);
  return { filters: [...filters, ...(scope.filters ?? [])], tracker: scope.tracker ?? tracker };
}

/** The variables that hand the settings in force on to a child process. */
export function warningVariables(): Record<string, string> {
  const { filters, tracker } = settingsOf(currentScope());
  const distinct = filters.filter((filter, index) => filters.lastIndexOf(filter) === index);
  return {
    ...(distinct.length > 0 && { SAGE_WARNINGS: distinct.join(",") }),
    ...(tracker !== DEFAULT_TRACKER && { SAGE_ISSUE_TRACKER: tracker }),
  };
}

export function checkIssue(issue: number): number {
  if (!Number.isSafeInteger(issue) || issue <= 0) {
    throw new TypeError(`a warning needs an issue number, a positive integer, not ${issue}`);
  }
  return issue;
}

/** Puts a warning through the filters, then shows it, records it or throws it. */
export function raise(
  category: string,
  issue: number | null,
  message: string,
  at: SourceLocation,
): void {
  const scope = currentScope();
  const { filters, tracker } = settingsOf(scope);
  const applies = (target: string): boolean =>
    [category, "Warning", String(issue)].includes(target);
  const action = filters
    .map((filter) => parseFilter(filter))
    .findLast(({ targets }) => targets.every(applies))?.action;
  const template = tracker.includes("{issue}") ? tracker : tracker.replace(/([^/=#])\/?$/, "$1/");
  const url = issue === null ? null : template.replace(/\{issue\}|$/, String(issue));
  const text = `${category}: ${message}${url ? `\nSee ${url} for details.` : ""}`;
  if (action === "ignore") return;
  if (action === "error") throw Object.assign(new SageError(text, at), { name: category });

  const site = [at.file, at.line, at.column, text].join(":");
  const repeated = scope.sites.has(site);
  if (repeated && action !== "always") return;
  const warning = { category, issue, message, url, text, ...at };
  scope.sites.add(site);
  // The process keeps one record for each site, so that `always` in a loop holds no memory.
  if (!repeated || scope.outer) scope.shown.push(warning);
  if (scope.outer) scope.onWarning?.(warning);
  else console.warn("%s", formatWarning(warning));
}

/**
 * A warning as it is printed: its file and line, then its text.
 *
 * @example
 * ```ts
 * formatWarning({ file: "a.ts", line: 3, text: "Warning: slow" }) // => "a.ts:3: Warning: slow"
 * ```
 */
export function formatWarning(warning: SourceLocation & { readonly text: string }): string {
  return `${[warning.file ?? "sage", warning.line].filter(Boolean).join(":")}: ${warning.text}`;
}

/**
 * Adds filters or sets the tracker, for the current scope or else the whole process.
 *
 * @example
 * ```ts
 * const { warnings } = captureWarnings(() => {
 *   configureWarnings({ filters: ["ignore:7"] });
 *   deprecation(7, "old");
 * });
 * warnings.length // => 0
 * ```
 */
export function configureWarnings({ filters = [], tracker }: WarningSettings): void {
  for (const filter of filters) parseFilter(filter);
  const scope = currentScope();
  const kept = (scope.filters ?? []).filter((filter) => !filters.includes(filter));
  Object.assign(scope, { filters: [...kept, ...filters], tracker: tracker ?? scope.tracker });
}

/**
 * The warnings shown so far in the current scope, or else in the process.
 *
 * @example
 * ```ts
 * captureWarnings(() => listWarnings()).value // => []
 * ```
 */
export function listWarnings(): readonly Warning[] {
  return [...currentScope().shown];
}

/**
 * Runs a function, sync or async, and collects its warnings in place of printing them.
 * Each scope shows a call site afresh.
 *
 * @example
 * ```ts
 * captureWarnings(() => deprecation(7, "old")).warnings[0].message // => "old"
 * ```
 */
export function captureWarnings<T>(
  body: () => Promise<T>,
  options?: CaptureOptions,
): Promise<Captured<T>>;
export function captureWarnings<T>(body: () => T, options?: CaptureOptions): Captured<T>;
export function captureWarnings(body: () => unknown, options: CaptureOptions = {}): unknown {
  for (const filter of options.filters ?? []) parseFilter(filter);
  const scope: Scope = { ...options, outer: currentScope(), shown: [], sites: new Set() };
  const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
  if (hooks) registry.storage ??= new hooks.AsyncLocalStorage();
  const result = registry.storage ? registry.storage.run(scope, body) : runInnermost(scope, body);
  const finish = (value: unknown): Captured<unknown> => ({ value, warnings: scope.shown });
  return result instanceof Promise ? result.then(finish) : finish(result);
}

function runInnermost(scope: Scope, body: () => unknown): unknown {
  const leave = (): void => {
    registry.innermost = scope.outer;
  };
  let result: unknown;
  registry.innermost = scope;
  try {
    result = body();
    return result instanceof Promise ? result.finally(leave) : result;
  } finally {
    if (!(result instanceof Promise)) leave();
  }
}
