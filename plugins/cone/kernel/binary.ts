const KERNEL_FILE = `${import.meta.dirname}/kernel.wasm`;

let compiled: WebAssembly.Module | undefined;

/** A private mapping needs no `node:fs`, which is slow to load; but Bun makes one of writable files only. */
function kernelBytes(): Uint8Array<ArrayBuffer> {
  try {
    return Bun.mmap(KERNEL_FILE, { shared: false });
  } catch {
    return process.getBuiltinModule("node:fs").readFileSync(KERNEL_FILE);
  }
}

/** The compiled kernel. The build for Node and browsers replaces this module by one that embeds the bytes. */
export function kernelModule(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(kernelBytes());
  return compiled;
}

/** Runs `load` while another thread compiles the kernel, which shortens a small command. */
export async function whileCompiling<Loaded>(load: () => Promise<Loaded>): Promise<Loaded> {
  if (compiled) return load();
  const [module, loaded] = await Promise.all([WebAssembly.compile(kernelBytes()), load()]);
  compiled ??= module;
  return loaded;
}
