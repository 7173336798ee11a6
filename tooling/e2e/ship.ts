// Makes what the tests share, in a folder outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { ROOT } from "../docs/repository.ts";
import { compile, install, smokeSource, tarballsIn } from "./project.ts";
import { output } from "./run.ts";

declare module "vitest" {
  /** Folders, for `inject`. */
  interface ProvidedContext {
    /** For tests to make their own in. */
    scratch: string;
    /** A git repository of the working tree as it stands, committed or not. */
    repository: string;
    /** Every package, packed. */
    tarballs: string;
    /** A project with all those installed, and the smoke test compiled to `smoke.js`. */
    project: string;
  }
}

async function snapshot(folder: string): Promise<void> {
  const listing = await output("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  for (const path of listing.split("\0")) {
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(folder, path));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  await output("git", ["init"], { cwd: folder });
  await output("git", ["add", "--all"], { cwd: folder });
  await output("git", [...author, "commit", "--no-verify", "--message=Snapshot"], { cwd: folder });
}

/** Vitest's global setup. Returns the way to clean up. */
export default async function ship(tests: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "orrery-e2e-")));
  const remove = (): void => rmSync(scratch, { recursive: true });
  const folders = {
    scratch,
    repository: join(scratch, "repository"),
    tarballs: join(scratch, "tarballs"),
    project: join(scratch, "project"),
  };
  try {
    await snapshot(folders.repository);
    execFileSync("pnpm", ["--filter=./packages/*", "pack", "--pack-destination", folders.tarballs], { cwd: ROOT });
    await install(folders.project, tarballsIn(folders.tarballs));
    await compile(folders.project, { "smoke.ts": smokeSource() });
  } catch (error) {
    remove();
    throw error;
  }
  for (const [name, folder] of Object.entries(folders)) tests.provide(name as keyof typeof folders, folder);
  return remove;
}
