import { createRequire } from "node:module";
import * as job from "../jobs.ts";
import { type Entries, entry } from "../jobs.ts";

// It has no types.
const { oneToOne }: { oneToOne: { unixToAtomic(ms: number): number } } = createRequire(import.meta.url)("t-a-i");

export const entries: Entries = {
  tai: entry(job.ms, (ms) => oneToOne.unixToAtomic(ms)),
};
