const { chmodSync, renameSync, rmSync, writeFileSync } = process.getBuiltinModule("node:fs");

/** Writes a file so that a reader finds all of the old content or all of the new. */
export function writeAtomically(path: string, content: string | Uint8Array, mode?: number): void {
  const draft = path.replace(/[^/]*$/, `.${crypto.randomUUID()}.tmp`);
  try {
    writeFileSync(draft, content);
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
