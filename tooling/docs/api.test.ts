import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { publicEntries, ROOT } from "./repository.ts";

test("the API reference generates without warnings, with every entry and no internal member", () => {
  const folder = mkdtempSync(join(tmpdir(), "orrery-api-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", "tsx", "docs/api.ts", folder], {
    cwd: join(ROOT, "tooling"),
    encoding: "utf8",
  });
  expect(stdout + stderr).not.toMatch(/warning|error/i);
  expect(status).toBe(0);

  const index = readFileSync(join(folder, "index.html"), "utf8").replaceAll("<wbr/>", "");
  for (const { name } of publicEntries()) expect(index).toContain(`>${name}<`);

  const page = readdirSync(join(folder, "classes")).find((file) => file.endsWith(".DateTime.html"));
  const html = readFileSync(join(folder, "classes", page), "utf8");
  for (const member of ["year", "until", "equals"]) expect(html).toContain(`id="${member}"`);
  for (const member of ["constructor", "kind", "moved"]) expect(html).not.toContain(`id="${member}"`);
}, 180_000);
