#!/usr/bin/env -S bun --no-env-file
// The `sage` command. In this repository `bun run sage` runs this file in its own process, where a
// package script would start a shell and a second Bun; subfolders find it through the package's
// link to itself. Bun must leave `.env` alone, since it reads neither UTF-16 nor Latin-1.

// Bytecode kept from earlier runs saves a fifth of the start-up. It covers only modules that are
// imported after this call, and is skipped where the folder cannot be written.
process
  .getBuiltinModule("node:module")
  .enableCompileCache(`${import.meta.dirname}/node_modules/.cache/sage`);
const { main } = await import("./core/main.ts");
await main();
