import { definePlugin } from "sage-toolkit";

export default definePlugin({
  name: "hello",
  description: "Greet someone",
  config: {
    greeting: {
      type: "string",
      default: "Hello",
      env: "HELLO_GREETING",
      description: "The first word",
    },
  },
  args: {
    name: { type: "string", positional: true, default: "world", description: "Whom to greet" },
    shout: { type: "boolean", short: "s", description: "Use capitals" },
  },
  run({ args, config, print }): void {
    const line = `${config.greeting}, ${args.name}!`;
    print(args.shout ? line.toUpperCase() : line);
  },
});
