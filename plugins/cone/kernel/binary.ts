/** The compiled kernel. A build for browsers replaces this module by one that embeds the bytes. */
export function kernelBytes(): Uint8Array<ArrayBuffer> {
  const { readFileSync } = process.getBuiltinModule("node:fs");
  return readFileSync(new URL("./kernel.wasm", import.meta.url));
}
