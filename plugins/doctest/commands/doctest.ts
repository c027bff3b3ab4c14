import { join } from "node:path";
import { bundled, defineCommand } from "../../../core/mod.ts";
import { settings } from "../plugin.ts";
import { Pool } from "../run/pool.ts";
import { args } from "./args.ts";

export default defineCommand({
  args,
  config: settings,
  async run(context) {
    if (context.args.coverage) return (await import("./coverage.ts")).showCoverage(context);
    const worker = await bundled(join(import.meta.dirname, "../worker/main.ts"));
    // The first worker starts up while the rest of the plugin loads.
    const pool = await Pool.open(context.project, worker);
    try {
      const file = await bundled(join(import.meta.dirname, "test.ts"));
      const { test }: typeof import("./test.ts") = import.meta.require(file);
      return await test(context, pool);
    } finally {
      await pool.close();
    }
  },
});
