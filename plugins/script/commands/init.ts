import { relative } from "node:path";
import { defineCommand, SageError } from "../../../core/mod.ts";
import { createFiles, loadedBuiltIns } from "../scaffold/files.ts";
import { configTemplate } from "../scaffold/templates.ts";

export default defineCommand({
  run({ project, print }): void {
    if (project.configFile) {
      const config = relative(project.cwd, project.configFile);
      throw new SageError(`${config} exists already, so nothing was written`);
    }
    createFiles({ "sage.config.ts": configTemplate(loadedBuiltIns(project)) }, project, print);
  },
});
