import { readFile } from "node:fs/promises";
import { defineBuildConfig } from "unbuild";

const KERNEL = "plugins/cone/kernel";

/** Stands in for `binary.ts`, since a browser cannot read a file synchronously. */
async function embeddedKernel(): Promise<string> {
  const base64 = await readFile(`${KERNEL}/kernel.wasm`, "base64");
  return `
    let compiled;
    export function kernelModule() {
      if (compiled) return compiled;
      const text = atob("${base64}");
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
      compiled = new WebAssembly.Module(bytes);
      return compiled;
    }`;
}

// Bun runs the source, and `dist/` is for Node and browsers. The declarations are not built here,
// since an install from git needs them too: see scripts/build-types.ts.
export default defineBuildConfig({
  entries: [
    { input: "core/mod.ts", name: "core" },
    ...["cone", "doctest", "spkg"].map((name) => ({ input: `plugins/${name}/mod.ts`, name })),
  ],
  declaration: false,
  externals: [/^bun(:|$)/],
  rollup: { esbuild: { target: "es2023" } },
  hooks: {
    "rollup:options"(_context, { plugins }): void {
      plugins.unshift({
        name: "embed the kernel",
        load: (file) => (file.endsWith(`${KERNEL}/binary.ts`) ? embeddedKernel() : undefined),
      });
    },
  },
});
