import { defineCommand } from "../../../core/mod.ts";
import { settings } from "../plugin.ts";
import { list } from "../tree/describe.ts";
import { json, names, places, printJson, printTable, treeOptions } from "./shared.ts";

export default defineCommand({
  args: {
    names,
    installed: { type: "boolean", description: "Only those that are installed" },
    json,
    ...places,
  },
  config: settings,
  async run(context) {
    const { args } = context;
    const all = await list(args.names, treeOptions(context));
    const packages = all.filter(({ installed }) => installed || !args.installed);
    if (args.json) return printJson(context, packages);
    const rows = packages.map(({ name, version, type, source, installed }) => {
      return [name, version, type, source, installed ? "installed" : ""];
    });
    printTable(context, rows);
  },
});
