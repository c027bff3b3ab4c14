/** Finds the config's object, and its list of plugins, in the syntax tree of a config file. */
import type { Statement } from "../syntax.ts";

type Expression = Extract<Statement, { type: "ExpressionStatement" }>["expression"];
export type ObjectNode = Extract<Expression, { type: "ObjectExpression" }>;
export type ArrayNode = Extract<Expression, { type: "ArrayExpression" }>;
type Property = Extract<ObjectNode["properties"][number], { type: "ObjectProperty" }>;

const MOST_ALIASES = 16;

function constant(name: string, body: readonly Statement[]): Expression | undefined {
  for (const statement of body) {
    const inner = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (inner?.type !== "VariableDeclaration" || inner.kind !== "const") continue;
    const found = inner.declarations.find(({ id }) => id.type === "Identifier" && id.name === name);
    if (found?.init) return found.init;
  }
  return undefined;
}

/** Looks through casts, `defineConfig(…)` and the names of constants. */
export function unwrap(start: Expression, body: readonly Statement[]): Expression {
  let node = start;
  for (let step = 0; step < MOST_ALIASES; step++) {
    if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression") {
      node = node.expression;
    } else if (node.type === "Identifier") {
      node = constant(node.name, body) ?? node;
    } else if (node.type === "CallExpression" && node.arguments.length === 1) {
      const callee = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
      if (callee.type !== "Identifier" || callee.name !== "defineConfig") break;
      node = node.arguments[0] as Expression;
    }
  }
  return node;
}

function nameOf(node: { type: string; name?: string; value?: unknown }): unknown {
  return node.name ?? node.value;
}

function defaultExport(statement: Statement): Expression | undefined {
  if (statement.type === "ExportDefaultDeclaration") return statement.declaration as Expression;
  if (statement.type === "ExportNamedDeclaration" && !statement.source) {
    const found = statement.specifiers.find(({ exported }) => nameOf(exported) === "default");
    return found?.type === "ExportSpecifier" ? found.local : undefined;
  }
  if (statement.type !== "ExpressionStatement") return undefined;
  const { expression } = statement;
  if (expression.type !== "AssignmentExpression") return undefined;
  const { left, right } = expression;
  return left.type === "MemberExpression" && nameOf(left.property) === "exports"
    ? right
    : undefined;
}

export function findConfigObject(body: readonly Statement[]): ObjectNode | undefined {
  const exported = body.map(defaultExport).find(Boolean);
  const node = exported && unwrap(exported, body);
  return node?.type === "ObjectExpression" ? node : undefined;
}

/** The last property that may give `plugins`: one of that name, or a spread. */
export function findPluginsProperty(config: ObjectNode): Property | "unknown" | undefined {
  const found = config.properties.findLast(
    (property) => property.type === "SpreadElement" || nameOf(property.key) === "plugins",
  );
  return found === undefined || found.type === "ObjectProperty" ? found : "unknown";
}
