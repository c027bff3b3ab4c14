import type { Import } from "../worker/protocol.ts";

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** An import as Bun's transpiler prints it, with the types gone. */
const IMPORT = new RegExp(
  String.raw`^\s*import(?=[\s"{*])\s*(?:((?:${QUOTED}|[^";])*?)\s*from\s*)?(${QUOTED})(?:\s*with\s*\{([^}]*)\})?;\n`,
);
const NAMED = new RegExp(String.raw`(${QUOTED}|[^\s,]+)(?:\s+as\s+([^\s,]+))?`, "g");

function readBindings(clause: string): Import["bindings"] {
  const [, leading = "", named = ""] = /^([^{]*)(?:\{([\s\S]*)\})?/.exec(clause) ?? [];
  const defaults = /^[^\s,*]+/.exec(leading)?.map((local) => [local, "default"] as const) ?? [];
  const namespace = /\*\s*as\s+(\S+)/.exec(leading)?.[1];
  const names = [...named.matchAll(NAMED)].map(
    ([, exported, local = exported]) =>
      [local, exported[0] === '"' ? JSON.parse(exported) : exported] as const,
  );
  return [...defaults, ...(namespace ? [[namespace, "*"] as const] : []), ...names];
}

/** Takes the imports off the top of transpiled code: the example's, and the transpiler's own. */
export function splitImports(transpiled: string): { imports: Import[]; rest: string } {
  const imports: Import[] = [];
  let rest = transpiled;
  for (let found = IMPORT.exec(rest); found; found = IMPORT.exec(rest)) {
    const [statement, clause = "", specifier, attributes = ""] = found;
    const type = /type"?:\s*"(\w+)"/.exec(attributes)?.[1];
    imports.push({ specifier: JSON.parse(specifier), type, bindings: readBindings(clause) });
    rest = rest.slice(statement.length);
  }
  return { imports, rest };
}
