/** The core's own commands: `sage env`, `sage config` and `sage plugins`. */
import { UsageError } from "./errors.ts";
import { defineCommand } from "./plugin.ts";
import { collect } from "./project.ts";
import type { Command } from "./types.ts";
import { show } from "./values.ts";

const json = { type: "boolean", description: "Print one JSON document" } as const;

function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row.map((cell, column) => cell.padEnd(widths[column])).join("  "),
  );
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}

function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item) => item ?? null, 2);
}

export const env: Command = defineCommand({
  args: {
    json,
    shell: { type: "boolean", description: 'Print exports, for eval "$(sage env --shell)"' },
  },
  async run({ args, project, print, write }) {
    if (args.json && args.shell) throw new UsageError("give --json or --shell, not both");
    const contributed = new Set(
      (await collect<object>(project, "environment")).flatMap(Object.keys),
    );
    const variables = Object.entries(await project.environment())
      .filter(
        ([name]) =>
          /^(SAGE_|DOT_SAGE$)/.test(name) ||
          contributed.has(name) ||
          project.envSources[name] === ".env",
      )
      .sort(([left], [right]) => (left < right ? -1 : 1));
    if (args.json) return print(toJson(Object.fromEntries(variables)));
    if (!args.shell) return write(table(variables));
    for (const [name, value] of variables) {
      if (/^[A-Za-z_]\w*$/.test(name)) print(`export ${name}='${value.replaceAll("'", "'\\''")}'`);
    }
  },
});

export const config: Command = defineCommand({
  args: { json },
  run({ args, project, print, write }) {
    if (args.json) return print(toJson(project.settings));
    const rows = Object.entries(project.settings).flatMap(([section, settings]) =>
      Object.entries(settings).map(([key, { value, source }]) => [
        `${section}.${key}`,
        value === undefined ? "unset" : show(value),
        source,
      ]),
    );
    write(table(rows));
  },
});

export const plugins: Command = defineCommand({
  args: { json },
  run({ args, project, print, write }) {
    const loaded = project.plugins.map(
      ({ manifest: { name, description = "", requires = [] }, source }) => ({
        name,
        source,
        description,
        requires,
      }),
    );
    const failed = project.failures.map(({ source, reason }) => ({ source, error: reason }));
    if (args.json) return print(toJson([...loaded, ...failed]));
    write(
      table([
        ...loaded.map(({ name, source, description }) => [name, source, description]),
        ...failed.map(({ source, error }) => ["(failed)", source, error]),
      ]),
    );
  },
});
