// The whole database
export { tzdb } from "./source.ts";

// One zone each
export * from "./zones.gen.ts";
