import { defineConfig } from "sage-toolkit";

// No plugin knows another. spkg offers its packages as features and puts their programs on PATH,
// cone offers its library as globals, and scripts and doctests get all three.
export default defineConfig({
  plugins: ["cone", "doctest", "script", "spkg"],
  doctest: { paths: ["vecsum.ts"] },
});
