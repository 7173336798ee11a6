// For Orrery's other packages only, so that each rule is written once. Not public API.
export { unixTransitionTimes } from "./leap-time.ts";
export { checkFileSize } from "./parse.ts";
export { CYCLE_SECONDS, daylightChanges } from "./posix-changes.ts";
export { MAX_FILE_BYTES } from "./tzif.ts";
