// Measures the built packages and the command, and prints Markdown. Usage: pnpm bench [JOB…] [--chart]
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { newestNode } from "../e2e/runtimes.ts";
import { chart } from "./chart.ts";
import { JOBS, type Job } from "./jobs.ts";
import { compileWorkers, LIBRARIES, type Library, race } from "./race.ts";
import { fullTable, type Results, summary } from "./tables.ts";

const { values, positionals } = parseArgs({ options: { chart: { type: "boolean" } }, allowPositionals: true });
const known: readonly string[] = [...Object.keys(JOBS), "command"];
const unknown: string | undefined = positionals.find((job) => !known.includes(job));
if (unknown) {
  console.error(`There is no job "${unknown}". The jobs are ${known.join(", ")}.`);
  process.exit(2);
}
const asked: readonly string[] = positionals.length ? positionals : known;
const jobs: Job[] = asked.filter((job) => job !== "command") as Job[];

function raceAll(node: string, libraries: readonly Library[]): Results {
  const version = execFileSync(node, ["--version"], { encoding: "utf8" }).trim();
  console.log(`\nNode ${version} on ${cpus()[0]?.model}; nanoseconds per operation.\n`);
  return jobs.map((job) => ({ job, times: race(node, job, libraries) }));
}

if (jobs.length) {
  compileWorkers();
  const results = raceAll(
    process.execPath,
    (Object.keys(LIBRARIES) as Library[]).filter((library) => library !== "temporal-native"),
  );
  console.log(`${summary(results)}\n\n${fullTable(results)}`);
  if (values.chart) writeFileSync(new URL("../../docs/performance.svg", import.meta.url), chart(results));

  const withTemporal = "Temporal" in globalThis ? process.execPath : newestNode();
  console.log(`${summary(raceAll(withTemporal, ["orrery", "temporal-native", "date"]))}\n`);
}
if (asked.includes("command")) await import("./command.ts");
