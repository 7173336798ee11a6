// Times one library on one job, and prints JSON. Usage: node worker.js LIBRARY JOB
import { samples } from "./inputs.ts";
import type { Entries, Entry, Job } from "./jobs.ts";

/** What one library did on one job. */
export interface Outcome {
  /** Per operation, in the pass over all samples that nine in ten were slower than. Other work only adds time. */
  readonly nanoseconds: number;
  readonly answers: readonly unknown[];
}

const SAMPLES = 4096;
const WARM_UP_MS = 300;
const MEASURE_MS = 400;

/** Results go here, so that the engine must build each one whole. */
const sink: unknown[] = new Array(8).fill(undefined);

function pass(run: Entry["run"], inputs: readonly unknown[]): number {
  const start = performance.now();
  for (let i = 0; i < inputs.length; i++) {
    const result = run(inputs[i]);
    // Text that was joined from pieces is not finished until it is read.
    if (typeof result === "string" && result.charCodeAt(0) === 0) throw new Error("a result is not a timestamp");
    sink[i & 7] = result;
  }
  return performance.now() - start;
}

function passesFor(milliseconds: number, run: Entry["run"], inputs: readonly unknown[]): number[] {
  const times: number[] = [];
  const end = performance.now() + milliseconds;
  while (times.length < 3 || performance.now() < end) times.push(pass(run, inputs));
  return times.sort((a, b) => a - b);
}

function time({ prepare, run, answer }: Entry): Outcome {
  const inputs = samples(SAMPLES).map(prepare);
  passesFor(WARM_UP_MS, run, inputs);
  const times = passesFor(MEASURE_MS, run, inputs);
  return {
    nanoseconds: ((times[Math.floor(times.length / 10)] as number) * 1e6) / SAMPLES,
    answers: inputs.map((input) => answer(run(input))),
  };
}

const [library, job] = process.argv.slice(2);
const { entries }: { entries: Entries } = await import(new URL(`libraries/${library}.js`, import.meta.url).href);
const entry: Entry | undefined = entries[job as Job];
console.log(JSON.stringify(entry ? time(entry) : null));
