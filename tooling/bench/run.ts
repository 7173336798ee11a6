// Races the built packages against other libraries, and prints Markdown. Usage: pnpm bench [JOB…] [--chart]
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
const unknown: string | undefined = positionals.find((job) => !Object.hasOwn(JOBS, job));
if (unknown) {
  console.error(`There is no job "${unknown}". The jobs are ${Object.keys(JOBS).join(", ")}.`);
  process.exit(2);
}
const jobs: Job[] = (positionals.length ? positionals : Object.keys(JOBS)) as Job[];

function raceAll(node: string, libraries: readonly Library[]): Results {
  const version = execFileSync(node, ["--version"], { encoding: "utf8" }).trim();
  console.log(`\nNode ${version} on ${cpus()[0]?.model}; nanoseconds per operation.\n`);
  return jobs.map((job) => ({ job, times: race(node, job, libraries) }));
}

compileWorkers();

const everywhere: Library[] = (Object.keys(LIBRARIES) as Library[]).filter((library) => library !== "temporal-native");
const results: Results = raceAll(process.execPath, everywhere);
console.log(`${summary(results)}\n\n${fullTable(results)}`);
if (values.chart) writeFileSync(new URL("../../docs/performance.svg", import.meta.url), chart(results));

console.log(
  summary(raceAll("Temporal" in globalThis ? process.execPath : newestNode(), ["orrery", "temporal-native", "date"])),
);
