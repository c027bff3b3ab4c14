import { bundled, definePlugin } from "../../core/mod.ts";

export const settings = {
  root: { type: "path", description: "The folder above build/pkgs; by default the project's root" },
  prefix: {
    type: "path",
    env: "SAGE_LOCAL",
    description: "Where packages are installed; by default local under the root",
  },
  distfiles: {
    type: "path",
    env: "SAGE_DISTFILES",
    description: "Where archives are kept; by default upstream under the root",
  },
  cache: { type: "path", description: "Where builds are kept; by default spkg under SAGE_CACHE" },
  system: { type: "string", multiple: true, description: "What the machine already provides" },
  mirrors: { type: "string", multiple: true, description: "Where to look for archives first" },
  timeout: {
    type: "number",
    min: 0.1,
    env: "SAGE_DOWNLOAD_TIMEOUT",
    description: "The seconds after which a stalled download is given up; by default 15",
  },
  jobs: { type: "integer", min: 1, description: "How many jobs packages and their makes share" },
} as const;

export default definePlugin({
  name: "spkg",
  description: "Plan, build and install packages in Sage's format",
  config: settings,
  shortForms: { "-i": ["spkg", "install"], "-f": ["spkg", "install", "--force"] },
  features: async (context) => (await import("./contributions.ts")).features(context),
  environment: async (context) => (await import("./contributions.ts")).environment(context),
  commands: {
    list: { description: "List the packages", load: () => import("./commands/list.ts") },
    info: { description: "Describe a package", load: () => import("./commands/info.ts") },
    lint: { description: "Find mistakes in packages", load: () => import("./commands/lint.ts") },
    graph: { description: "Draw the dependencies", load: () => import("./commands/graph.ts") },
    new: { description: "Start a package", load: () => import("./commands/new.ts") },
    wrap: {
      description: "Show a package's scripts as they will be run",
      load: () => import("./commands/wrap.ts"),
    },
    plan: {
      description: "Show what an install would build, in order",
      load: async () =>
        import.meta.require(await bundled(`${import.meta.dirname}/commands/plan.ts`)),
    },
    why: {
      description: "Explain why a package would be rebuilt, or not",
      load: () => import("./commands/why.ts"),
    },
    makefile: {
      description: "Write a Makefile with Sage's targets",
      load: () => import("./commands/makefile.ts"),
    },
    install: {
      description: "Build and install packages with their dependencies",
      load: () => import("./commands/install.ts"),
    },
    uninstall: { description: "Remove packages", load: () => import("./commands/uninstall.ts") },
    verify: {
      description: "Find installed files that are changed or missing",
      load: () => import("./commands/verify.ts"),
    },
  },
});
