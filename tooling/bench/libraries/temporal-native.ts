import type { Entries } from "../jobs.ts";
import { temporalEntries } from "./temporal.ts";

const { Temporal } = globalThis as { Temporal?: Parameters<typeof temporalEntries>[0] };

export const entries: Entries = Temporal ? temporalEntries(Temporal) : {};
