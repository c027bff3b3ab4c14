import { type DecodedText, decodeText, InputError } from "../../../core/mod.ts";
import { fs } from "../lazy.ts";
import { isTestable } from "./files.ts";

const MAX_FILE_BYTES = 64 * 2 ** 20;

function checkSource(path: string, stats: import("node:fs").Stats | undefined): void {
  if (!stats) throw new InputError("no such file");
  if (!stats.isFile()) throw new InputError("this cannot be read as a file");
  if (!isTestable(path))
    throw new InputError("this is not TypeScript, JavaScript, Markdown or reST");
  if (stats.size > MAX_FILE_BYTES) throw new InputError("this file is larger than 64 MiB");
}

export function readSource(path: string): DecodedText {
  checkSource(path, fs().statSync(path, { throwIfNoEntry: false }));
  return decodeText(fs().readFileSync(path));
}

/** The same as `readSource`, without `node:fs`. */
export async function loadSource(path: string): Promise<DecodedText> {
  const file = Bun.file(path);
  checkSource(path, await file.stat().catch(() => undefined));
  return decodeText(await file.bytes());
}
