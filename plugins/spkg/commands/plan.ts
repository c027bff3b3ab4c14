import { defineCommand } from "../../../core/mod.ts";
import { rememberedPlan } from "../plan/remember.ts";
import { settings } from "../plugin.ts";
import { json, names, places, planning, planOptions, printJson, printTable } from "./shared.ts";

export default defineCommand({
  args: { names, ...planning, json, ...places },
  config: settings,
  async run(context) {
    const options = { ...planOptions(context), cache: context.config.cache };
    const steps = await rememberedPlan(context.args.names, options);
    if (context.args.json) return printJson(context, steps);
    if (steps.length === 0) context.note("Nothing to build");
    printTable(
      context,
      steps.map(({ name, reason }) => [name, reason]),
    );
  },
});
