/** `node:fs`, which takes as long to load as a small file to test, so that it must wait for a need. */
export function fs(): typeof import("node:fs") {
  return process.getBuiltinModule("node:fs");
}

/** Loads a package or a built-in module at once, and only now. */
export function load<Module>(name: string): Module {
  return process.getBuiltinModule("node:module").createRequire(`${import.meta.dirname}/`)(name);
}
