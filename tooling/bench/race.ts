import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { ZONE } from "./inputs.ts";
import type { Job } from "./jobs.ts";
import type { Outcome } from "./worker.ts";

/** Each contestant's file in `libraries/`, and its name. */
export const LIBRARIES = {
  orrery: "Orrery",
  luxon: "Luxon",
  "date-fns": "date-fns",
  moment: "moment-timezone",
  "js-joda": "js-joda",
  "temporal-polyfill": "temporal-polyfill",
  internationalized: "@internationalized/date",
  d3: "d3-time-format",
  "t-a-i": "t-a-i",
  date: "`Date`",
  "temporal-native": "native Temporal",
} as const;

/** A contestant's id. */
export type Library = keyof typeof LIBRARIES;

/** Nanoseconds per operation on one job. */
export type Times = Partial<Record<Library, number>>;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Compiles the workers, so that plain Node runs them and no loader stands between it and the libraries. */
export function compileWorkers(): void {
  buildSync({
    entryPoints: [here("worker.ts"), ...Object.keys(LIBRARIES).map((library) => here(`libraries/${library}.ts`))],
    outdir: here("dist"),
    bundle: true,
    format: "esm",
    packages: "external",
    tsconfigRaw: {},
  });
}

/** A process can be unlucky, in what the compiler inlines or in what else the machine does, so each gets its best. */
const ROUNDS = 7;

/** Only those within this factor of the fastest rival get every round. The others cannot change a ratio. */
const CLOSE = 3;

/** Runs one job with each library, in a process each, and fails unless all give the first one's answers. */
export function race(node: string, job: Job, libraries: readonly Library[]): Times {
  const times: Times = {};
  let expected: readonly unknown[] | undefined;
  for (let round = 0; round < ROUNDS; round++) {
    for (const library of round ? contenders(times) : libraries) {
      const outcome = runWorker(node, job, library);
      if (!outcome) continue;
      expected ??= outcome.answers;
      const index = expected.findIndex((answer, i) => answer !== outcome.answers[i]);
      if (index >= 0) {
        throw new Error(`${job}, sample ${index}: ${library} gives ${outcome.answers[index]}, not ${expected[index]}`);
      }
      times[library] = Math.min(times[library] ?? Infinity, outcome.nanoseconds);
    }
  }
  return times;
}

function contenders(times: Times): Library[] {
  const { orrery, date, ...rivals } = times;
  const limit = CLOSE * Math.min(...Object.values(rivals));
  return (Object.keys(times) as Library[]).filter((library) => (times[library] as number) < limit);
}

function runWorker(node: string, job: Job, library: Library): Outcome | null {
  const env = { ...process.env, TZ: ZONE };
  return JSON.parse(execFileSync(node, [here("dist/worker.js"), library, job], { env, encoding: "utf8" }));
}
