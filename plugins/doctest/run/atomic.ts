import { fs } from "../lazy.ts";

/** Writes a file so that a reader finds all of the old content or all of the new. */
export function writeAtomically(path: string, content: string | Uint8Array, mode?: number): void {
  const draft = path.replace(/[^/]*$/, `.${crypto.randomUUID()}.tmp`);
  try {
    fs().writeFileSync(draft, content);
    if (mode !== undefined) fs().chmodSync(draft, mode);
    fs().renameSync(draft, path);
  } catch (error) {
    fs().rmSync(draft, { force: true });
    throw error;
  }
}
