import { defineConfig } from "sage-toolkit";

export default defineConfig({
  plugins: ["cone", "./hello.ts"],
  hello: { greeting: "Bonjour" },
});
