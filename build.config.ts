import { glob, readFile, writeFile } from "node:fs/promises";
import { defineBuildConfig } from "unbuild";

/** A relative `.ts` path in quotes: an import, or the URL of a worker. */
const SOURCE_PATH = /(["']\.\.?\/[^"'\n]*)\.ts(["'])/g;

// Bun runs the source. `dist/` is for Node and browsers, and mirrors the source file by file so
// that workers and kernels stay beside the modules that load them.
export default defineBuildConfig({
  entries: ["core", "plugins"].map((folder) => ({
    builder: "mkdist",
    input: `${folder}/`,
    outDir: `dist/${folder}`,
    pattern: ["**", "!**/assembly/**"],
    ext: "js",
    declaration: true,
    esbuild: { target: "es2023" },
    typescript: { compilerOptions: { allowImportingTsExtensions: true, types: ["bun-types"] } },
  })),
  failOnWarn: false,
  hooks: {
    async "mkdist:done"({ options }): Promise<void> {
      for await (const file of glob(`${options.outDir}/**/*.{js,d.ts}`)) {
        await writeFile(file, (await readFile(file, "utf8")).replace(SOURCE_PATH, "$1.js$2"));
      }
    },
  },
});
