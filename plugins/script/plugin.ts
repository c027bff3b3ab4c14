import { definePlugin } from "../../core/mod.ts";

export default definePlugin({
  name: "script",
  description: "Run scripts, code and shells in the project, and start new plugins",
  topLevel: {
    init: { description: "Write a sage.config.ts", load: () => import("./commands/init.ts") },
    plugin: {
      description: "Start a plugin of your own",
      commands: {
        new: {
          description: "Write a plugin with a test, and add it to the config",
          load: () => import("./commands/new.ts"),
        },
      },
    },
  },
});
