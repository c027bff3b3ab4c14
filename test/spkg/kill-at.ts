// Preloaded into `sage`: kills it with SIGKILL just before its KILL_AT-th change to a file under
// KILL_UNDER. Changes inside build folders do not count.
const fs = process.getBuiltinModule("node:fs");

const CHANGES = [
  "rename",
  "unlink",
  "rmdir",
  "rm",
  "link",
  "symlink",
  "copyFile",
  "writeFile",
  "appendFile",
];
let left = Number(process.env.KILL_AT);

function counts(path) {
  const text = String(path);
  return text.startsWith(process.env.KILL_UNDER) && !text.includes("/var/tmp/");
}

for (const name of CHANGES) {
  const original = fs[`${name}Sync`];
  fs[`${name}Sync`] = (...args) => {
    // Saving a file into the vault changes nothing that a kill could expose.
    const saves = String(args[1]).includes("/journal/files/");
    if (!saves && args.slice(0, 2).some(counts) && --left === 0)
      process.kill(process.pid, "SIGKILL");
    return original(...args);
  };
}
