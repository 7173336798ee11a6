import { Temporal } from "temporal-polyfill";
import type { Entries } from "../jobs.ts";
import { temporalEntries } from "./temporal.ts";

// Where Temporal is native, the polyfill hands that out instead.
export const entries: Entries = "Temporal" in globalThis ? {} : temporalEntries(Temporal);
