import { defineCommand } from "../../../core/mod.ts";
import { settings } from "../plugin.ts";
import { Pool } from "../run/pool.ts";
import { args } from "./args.ts";

export default defineCommand({
  args,
  config: settings,
  async run(context) {
    if (context.args.coverage) return (await import("./coverage.ts")).showCoverage(context);
    // The first worker starts up while the rest of the plugin loads.
    const pool = await Pool.open(context.project);
    try {
      return await (await import("./test.ts")).test(context, pool);
    } finally {
      await pool.close();
    }
  },
});
