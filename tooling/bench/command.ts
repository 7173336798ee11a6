// Measures the built command against its targets, and prints Markdown. Usage: pnpm bench command
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { blocksOf, FIRST_YEAR, LOGS } from "./command-input.ts";

type Row = readonly [measure: string, result: string, target: string, isMet: boolean | undefined];
type Call = readonly [program: string, ...args: string[]];

const LINES = 3_000_000;
const ZONE = "America/New_York";
const BIN: string = fileURLToPath(new URL("../../packages/cli/bin/orrery.js", import.meta.url));
const CONVERT: readonly string[] = [BIN, "convert", "--from", "UTC", "--to", ZONE, "--year", String(FIRST_YEAR)];

// Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, and would flatter the ratio to an empty script.
const env: NodeJS.ProcessEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^NODE_/.test(name)));
const folder: string = mkdtempSync(join(tmpdir(), "orrery-bench-"));

/** Runs some calls in turn, several times over, and returns the fewest seconds that each took. */
function race(rounds: number, output: "pipe" | "ignore", calls: readonly Call[], TZ?: string): number[] {
  const best = calls.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, [program, ...args]] of calls.entries()) {
      const start = performance.now();
      execFileSync(program, args, { env: TZ ? { ...env, TZ } : env, stdio: ["ignore", output, "inherit"] });
      best[index] = Math.min(best[index] as number, (performance.now() - start) / 1000);
    }
  }
  return best;
}

function logFile(kind: keyof typeof LOGS, lines: number): string {
  const path = join(folder, "input.log");
  writeFileSync(path, "");
  for (const block of blocksOf(LOGS[kind], lines)) appendFileSync(path, block);
  return path;
}

function throughput(kind: keyof typeof LOGS): Row {
  const [seconds = 0] = race(3, "ignore", [[process.execPath, ...CONVERT, logFile(kind, LINES)]]);
  const rate = LINES / seconds / 1e6;
  return [`\`convert\`, ${kind} log`, `${rate.toFixed(2)} million lines a second`, "at least 1 million", rate >= 1];
}

function againstDate(): Row {
  const measure = "`convert` against GNU `date -f`, bare timestamps";
  if (!spawnSync("date", ["--version"], { encoding: "utf8" }).stdout?.includes("GNU")) {
    return [measure, "not measured: GNU date is absent", "faster", undefined];
  }
  const ours = (path: string): Call => [process.execPath, ...CONVERT, path];
  const theirs = (path: string): Call => ["date", "-f", path, "+%FT%T%:z"];
  const outputOf = ([program, ...args]: Call): Buffer =>
    execFileSync(program, args, { env: { ...env, TZ: ZONE }, maxBuffer: Infinity });
  const sample = logFile("bare", 500_000);
  if (!outputOf(ours(sample)).equals(outputOf(theirs(sample)))) throw new Error("orrery and date disagree");

  const path = logFile("bare", LINES);
  const [orrery = 0, date = 0] = race(3, "ignore", [ours(path), theirs(path)], ZONE);
  return [measure, `${(date / orrery).toFixed(1)} times as fast`, "faster", orrery < date];
}

/** Linux's `maxRSS` can be the parent's, from before the exec, so its own figure comes first. */
const PROBE = `process.on("exit", () => {
  const fs = require("node:fs");
  const own = fs.existsSync("/proc/self/status") && /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"));
  fs.writeSync(2, String(own ? own[1] : process.resourceUsage().maxRSS));
});`;

/** Pipes so many bytes through the command, and returns its peak memory in MB. */
async function peakMemory(bytes: number): Promise<number> {
  const probe = join(folder, "probe.cjs");
  writeFileSync(probe, PROBE);
  const block = Buffer.from([...blocksOf(LOGS.iso, 100_000)].join(""));
  const child = spawn(process.execPath, ["--require", probe, ...CONVERT], { env });
  child.stdout.resume();
  const blocks = Readable.from(Array.from({ length: Math.ceil(bytes / block.length) }, () => block));
  const [kibibytes] = await Promise.all([text(child.stderr), pipeline(blocks, child.stdin)]);
  return (Number(kibibytes) * 1024) / 1e6;
}

async function memory(): Promise<Row> {
  const [small, large] = [await peakMemory(1e8), await peakMemory(1e9)];
  const result = `${small.toFixed(0)} MB and ${large.toFixed(0)} MB`;
  const isMet = Math.max(small, large) < 150 && large < small * 1.2;
  return ["`convert`, peak memory on 100 MB and 1 GB", result, "under 150 MB, and within a fifth", isMet];
}

function start(): Row[] {
  const script = join(folder, "empty.cjs");
  writeFileSync(script, "");
  const node = process.execPath;
  const [empty = 0, bare = 0, flagged = 0] = race(40, "pipe", [
    [node, script],
    [node, BIN, "now"],
    [node, BIN, "now", "--to", ZONE],
  ]);
  const result = (seconds: number): string =>
    `${(seconds * 1000).toFixed(0)} ms, ${(seconds / empty).toFixed(2)} times an empty script`;
  return [
    ["`orrery now`", result(bare), "at most twice", bare <= 2 * empty],
    ["`orrery now --to ZONE`", result(flagged), "none", undefined],
  ];
}

try {
  const logs = (["iso", "log4j", "apache", "syslog"] as const).map(throughput);
  const rows = [...logs, againstDate(), await memory(), ...start()];
  console.log(
    `Node ${process.version} on ${cpus()[0]?.model}; ${LINES.toLocaleString("en")} lines; the best run of each.\n`,
  );
  console.log("| Measure | Result | Target | Met |\n| --- | --- | --- | --- |");
  for (const [measure, result, target, isMet] of rows) {
    console.log(`| ${measure} | ${result} | ${target} | ${isMet === undefined ? "" : isMet ? "yes" : "no"} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
