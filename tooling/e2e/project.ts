// A user's project, outside the checkout.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, read } from "../docs/repository.ts";
import { output } from "./run.ts";

const STRICTEST: object = {
  module: "nodenext",
  target: "es2022",
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
};

/** Returns the paths of the tarballs in a folder: those of the named packages, or all. */
export function tarballsIn(folder: string, names?: readonly string[]): string[] {
  return readdirSync(folder)
    .filter((file) => names?.some((name) => file.startsWith(`orrery-${name}-`)) ?? true)
    .map((file) => join(folder, file));
}

/** Makes a project, and installs packages into it with npm. */
export async function install(folder: string, packages: readonly string[]): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await output("npm", ["install", "--no-audit", "--prefer-offline", ...packages], { cwd: folder });
}

/** Returns the source of the smoke test. */
export function smokeSource(): string {
  return read("tooling/e2e/consumer/smoke.ts");
}

/** Writes TypeScript files into a project and compiles them there. A type error throws, even one in a package. */
export async function compile(folder: string, sources: Readonly<Record<string, string>>): Promise<void> {
  for (const [name, source] of Object.entries(sources)) writeFileSync(join(folder, name), source);
  const config = { compilerOptions: STRICTEST, files: Object.keys(sources) };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  await output(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")], { cwd: folder });
}
