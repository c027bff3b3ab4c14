import { defineCommand } from "../../../core/mod.ts";
import { settings } from "../plugin.ts";
import { Pool } from "../run/pool.ts";
import { args } from "./args.ts";
import { bundleFolder, ENTRIES, hasBundles, makeBundles } from "./bundles.ts";

export default defineCommand({
  args,
  config: settings,
  async run(context) {
    if (context.args.coverage) return (await import("./coverage.ts")).showCoverage(context);
    const folder = bundleFolder();
    const isBundled = hasBundles(folder);
    // The first worker starts up while the rest of the plugin loads.
    const pool = await Pool.open(
      context.project,
      isBundled ? `${folder}/${ENTRIES.worker}.cjs` : undefined,
    );
    try {
      const { test }: typeof import("./test.ts") = isBundled
        ? import.meta.require(`${folder}/${ENTRIES.command}.cjs`)
        : await import("./test.ts");
      return await test(context, pool);
    } finally {
      await pool.close();
      if (!isBundled) await makeBundles(folder);
    }
  },
});
