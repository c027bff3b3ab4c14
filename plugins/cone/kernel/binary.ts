const KERNEL_URL = new URL("./kernel.wasm", import.meta.url);

let compiled: WebAssembly.Module | undefined;

/** The compiled kernel. A build for browsers replaces this module by one that embeds the bytes. */
export function kernelModule(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(process.getBuiltinModule("node:fs").readFileSync(KERNEL_URL));
  return compiled;
}

/** Runs `load` while another thread compiles the kernel, which shortens a small command. It needs Bun. */
export async function whileCompiling<Loaded>(load: () => Promise<Loaded>): Promise<Loaded> {
  if (compiled) return load();
  const bytes = await Bun.file(KERNEL_URL).bytes();
  const [module, loaded] = await Promise.all([WebAssembly.compile(bytes), load()]);
  compiled ??= module;
  return loaded;
}
