import { basename, dirname } from "node:path";
import { type Environment, findUpwards } from "./env.ts";
import { InputError, messageOf, type SourceLocation } from "./errors.ts";
import { didYouMean } from "./suggest.ts";
import { decodeText } from "./text.ts";
import type { Config, ResolvedSetting, Setting, Settings } from "./types.ts";
import type { Complaint, Notice } from "./values.ts";
import { checkValue, defaultValue, fromWord, isRecord, show } from "./values.ts";

/** A config, and its file unless it was given as an object. */
export interface ConfigSource {
  readonly config: Config;
  readonly file: string | undefined;
}

/** Turns a failed import into a located error, where Bun or the stack tells the line. */
export function importError(thrown: unknown, file?: string): InputError {
  const cause = thrown instanceof AggregateError ? thrown.errors[0] : thrown;
  const { position, stack } = Object(cause) as { position?: SourceLocation; stack?: string };
  const line = Number.parseInt(stack?.split(`${file}:`)[1] ?? "", 10) || undefined;
  const place = position?.file ? position : { file, line };
  return new InputError(messageOf(cause), { file: place.file, line: place.line, cause });
}

/** Where the toolkit is not installed, Bun would fetch whatever package has its name. */
export async function provideToolkit(root: string): Promise<void> {
  if (await findUpwards(root, ["node_modules/sage-toolkit/package.json"])) return;
  (await import("./stand-in.ts")).standInForPackage();
}

export async function importConfig(file: string | undefined): Promise<ConfigSource> {
  if (file === undefined) return { config: {}, file };
  await provideToolkit(dirname(file));
  const { default: config } = await import(file).catch((thrown) => {
    throw importError(thrown, file);
  });
  if (isRecord(config)) return { config, file };
  const hint = "Write: export default defineConfig({ … })";
  throw new InputError(`the default export must be an object, not ${show(config)}`, { file, hint });
}

/** The line of a key, found by looking for each part of its path after the one before. */
export function locateKey({ file }: ConfigSource, ...path: string[]): SourceLocation {
  if (file === undefined) return {};
  const { text } = decodeText(process.getBuiltinModule("node:fs").readFileSync(file), file);
  let offset = 0;
  for (const key of path) {
    const found = text.slice(offset).search(`(?<![\\w-])${RegExp.escape(key)}["']?\\s*:`);
    if (found < 0) return { file };
    offset += found;
  }
  return { file, line: text.slice(0, offset).split("\n").length };
}

/** Refuses any key of the config, or of the section at `path`, that is not known. */
export function checkKeys(
  source: ConfigSource,
  keys: string[],
  known: string[],
  ...path: string[]
): void {
  const key = keys.find((candidate) => !known.includes(candidate));
  if (key === undefined) return;
  const hint = didYouMean(key, known) ?? `The keys here are: ${known.join(", ") || "none"}.`;
  const place = locateKey(source, ...path, key);
  throw new InputError(`unknown config key "${[...path, key].join(".")}"`, { ...place, hint });
}

async function mergeObjects(value: object, defaults: object): Promise<object> {
  const { createDefu } = await import("defu");
  // By itself defu joins arrays, which would leave no way to drop an item of a default.
  const merge = createDefu(
    (merged, key, item) => Array.isArray(item) && Reflect.set(merged, key, item),
  );
  return merge(value, defaults);
}

function fromVariable(setting: Setting, text: string): unknown {
  const words = setting.multiple ? text.split(",").filter((word) => word.trim() !== "") : undefined;
  return words?.map((word) => fromWord(setting, word.trim())) ?? fromWord(setting, text);
}

/** Resolves one section: defaults, then the config, then the variables that the user set. */
export async function resolveSection(
  name: string,
  settings: Settings,
  source: ConfigSource,
  { root, given, sources }: Environment,
  notices: Notice[],
): Promise<Record<string, ResolvedSetting>> {
  const section = source.config[name] ?? {};
  if (!isRecord(section)) {
    throw new InputError(
      `"${name}" must be an object, not ${show(section)}`,
      locateKey(source, name),
    );
  }
  checkKeys(source, Object.keys(section), Object.keys(settings), name);
  const written = { ...section };
  for (const [key, { deprecated }] of Object.entries(settings)) {
    if (!deprecated || section[key] === undefined) continue;
    notices.push({
      ...deprecated,
      what: `The config key ${name}.${key}`,
      ...locateKey(source, name, key),
    });
    if (deprecated.use) written[deprecated.use] ??= section[key];
  }

  const resolved: Record<string, ResolvedSetting> = {};
  for (const [key, setting] of Object.entries(settings)) {
    const fail: Complaint = (problem, hint) =>
      new InputError(`${name}.${key} ${problem}`, { ...locateKey(source, name, key), hint });
    let value = written[key];
    if (isRecord(value) && isRecord(setting.default))
      value = await mergeObjects(value, setting.default);
    if (value !== undefined) {
      const origin = source.file ? basename(source.file) : "config";
      resolved[key] = { value: checkValue(setting, value, root, fail), source: origin };
    }
    if (setting.env && given[setting.env]) {
      const origin = `${setting.env} (${sources[setting.env]})`;
      const failVariable: Complaint = (problem, hint) =>
        new InputError(`${origin} ${problem}`, { hint });
      const read = fromVariable(setting, given[setting.env]);
      resolved[key] = { value: checkValue(setting, read, root, failVariable), source: origin };
    }
    resolved[key] ??= { value: defaultValue(setting, root, fail), source: "default" };
  }
  return resolved;
}
