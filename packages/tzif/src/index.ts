// TZif files
export { parseTzif } from "./parse.ts";
export { encodeTzif } from "./encode.ts";
export type { Tzif, TzifLeapSecond, TzifTransition, TzifType } from "./tzif.ts";

// POSIX TZ rules
export {
  type PosixChange,
  type PosixDay,
  type PosixDaylight,
  type PosixTime,
  type PosixTz,
  parsePosixTz,
} from "./posix.ts";
