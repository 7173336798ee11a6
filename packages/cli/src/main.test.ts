// The built command, in a process of its own.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { needs } from "../../../tooling/testing/needs.ts";
import { version } from "../package.json";

const BIN = fileURLToPath(new URL("../bin/orrery.js", import.meta.url));
const orrery = (args, input = "") =>
  spawnSync(process.execPath, [BIN, ...args], { input, encoding: "utf8", env: { ...process.env, TZ: "Europe/Paris" } });

test("it prints its version", () => {
  expect(orrery(["--version"])).toMatchObject({ stdout: `${version}\n`, status: 0 });
});

test("a failure is one line and an exit status", () => {
  expect(orrery(["--to", "tokio"])).toMatchObject({
    stdout: "",
    stderr: 'orrery: unknown zone "tokio"; did you mean Asia/Tokyo?\n',
    status: 2,
  });
});

test("it ends quietly when its reader goes, though its input never ends", async () => {
  const child = spawn(process.execPath, [BIN, "convert", "--to", "UTC"]);
  child.stdin.on("error", () => {}).write("2024-07-01T14:00:00+02:00\n".repeat(100_000));
  child.stdout.once("data", () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect([errors, status]).toEqual(["", 0]);
});

const hasGnuDate = spawnSync("date", ["--version"], { encoding: "utf8" }).stdout?.includes("GNU") === true;

test.runIf(needs("GNU date", hasGnuDate))("convert agrees with GNU date over many chunks", () => {
  const rule = "EST5EDT,M3.2.0,M11.1.0";
  const stamp = (index) => new Date(1e12 + index * 37_123_456).toISOString();
  const input = Array.from({ length: 20_000 }, (_, index) => `${stamp(index)}\n`).join("");
  const env = { ...process.env, TZ: rule };
  const expected = spawnSync("date", ["-f", "-", "+%FT%T.%3N%:z"], { input, env, encoding: "utf8" }).stdout;
  expect(expected).toHaveLength(20_000 * 30);
  expect(orrery(["convert", "--to", rule], input).stdout).toBe(expected);
});

test.each(["../../../docs/command.md", "../README.md"])("the examples in %s are what it prints", (path) => {
  const page = readFileSync(new URL(path, import.meta.url), "utf8");
  const examples = [...page.matchAll(/^\$ (?:echo '(.*)' \| )?orrery (.*)\n([\s\S]*?)(?=^\$ |^```)/gm)];
  expect(examples.length).toBeGreaterThan(2);
  const timeless = (output) => output.replace(/is now at .*/, "");
  for (const [, input, line, expected] of examples) {
    const args = line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ""));
    expect(timeless(orrery(args, `${input}\n`).stdout), line).toBe(timeless(expected));
  }
});
