import { join } from "node:path";

const PACKAGE = join(import.meta.dirname, "..");

/** Makes this copy answer to the package's name, for a project that a global `sage` runs. */
export function standInForPackage(): void {
  const modules = new Map([["sage-toolkit", "core/mod.ts"]]);
  for (const file of new Bun.Glob("plugins/*/{mod,plugin}.ts").scanSync(PACKAGE)) {
    const [, name, base] = file.split(/[\\/]/);
    modules.set(base === "mod.ts" ? `sage-toolkit/${name}` : `sage-toolkit/plugins/${name}`, file);
  }
  Bun.plugin({
    name: "sage-toolkit",
    setup(build): void {
      for (const [specifier, file] of modules) {
        build.module(specifier, async () => ({
          loader: "object",
          exports: { ...(await import(join(PACKAGE, file))) },
        }));
      }
    },
  });
}
