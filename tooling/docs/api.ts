// Generates the API reference from the doc comments. Usage: pnpm docs:api [FOLDER]

import { join, resolve } from "node:path";
import { Application, normalizePath, TSConfigReader } from "typedoc";
import { publicEntries, ROOT } from "./repository.ts";

const folder: string = process.argv[2]
  ? resolve(process.env.INIT_CWD ?? "", process.argv[2])
  : join(ROOT, "tooling/docs/dist");
const entries = publicEntries();

const app: Application = await Application.bootstrap(
  {
    name: "Orrery",
    entryPoints: entries.map(({ path }) => normalizePath(join(ROOT, path))),
    tsconfig: join(ROOT, "tsconfig.json"),
    readme: "none",
    excludeInternal: true,
    excludeExternals: true,
    disableSources: true,
    // `pnpm typecheck` does that.
    skipErrorChecking: true,
    validation: { notExported: true, invalidLink: true, notDocumented: false },
  },
  [new TSConfigReader()],
);

const project = await app.convert();
if (project) {
  // Modules are named after their files, and readers know them by what they import.
  for (const module of project.children ?? []) {
    const source = project.getSymbolIdFromReflection(module)?.fileName;
    module.name = entries.find(({ path }) => source?.endsWith(path))?.name ?? module.name;
  }
  app.validate(project);
  await app.generateDocs(project, folder);
}
process.exitCode = app.logger.hasErrors() || app.logger.hasWarnings() ? 1 : 0;
