// What goes wrong, in the command's words, and the exit status that it earns.
import type { TimeError } from "@orrery/time";

/** The exit status where some input could not be converted, or `check` found something. */
export const BAD_INPUT = 1;

/** The exit status of a wrong call. */
export const WRONG_CALL = 2;

/** A mistake in the arguments. */
export class UsageError extends Error {}

/** Returns whether the library refused a value. */
export function isTimeError(error: unknown): error is TimeError {
  return error instanceof Error && error.name === "TimeError";
}

/** Returns what a function gives, or `undefined` where the library refuses. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (isTimeError(error)) return undefined;
    throw error;
  }
}

/** The library's advice names its options, where ours must name flags. */
const ADVICE: readonly (readonly [library: RegExp, command: string])[] = [
  [/disambiguation: "earlier" or "later"/, "--disambiguation earlier or later"],
  [/pass an offset, or/, "give an offset, or pass"],
  [/pass defaultZone: /, "pass --from "],
  [/pass defaultZone/, "pass --from ZONE"],
  [/; for other timescales, pass zones.*/, ""],
  [/; toString\(\) writes any year/, "; pass --layout"],
  [/; use fromMoment.*/, "; a Martian time ends in MTC MBC"],
];

/** Returns the cause of an error, in one line. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (isTimeError(error)) return ADVICE.reduce((text, [theirs, ours]) => text.replace(theirs, ours), error.message);
  // Node writes "ENOENT: no such file or directory, open 'a.log'".
  return /^E[A-Z]+: (.+?), [a-z]+\b/.exec(error.message)?.[1] ?? error.message;
}

/** Returns the exit status for an error. An argument that cannot be read is a wrong call; 30 February is bad input. */
export function statusOf(error: unknown): number {
  const isUnreadable = isTimeError(error) && ["parse", "invalid-layout", "unknown-zone"].includes(error.code);
  return isUnreadable || error instanceof UsageError ? WRONG_CALL : BAD_INPUT;
}

/** Returns whether an argument has the right shape for a reader, even if it then names no value. */
export function isWellFormed(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch (error) {
    return statusOf(error) !== WRONG_CALL;
  }
}
