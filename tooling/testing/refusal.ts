import type { TimeError } from "@orrery/time";
import { expect } from "vitest";

/** Returns what a call throws, and fails the test where it returns instead. */
export function thrown(call: () => unknown): TimeError {
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    return error as TimeError;
  }
  throw new Error(`expected an error, got ${result}`);
}

/**
 * Returns the code of the `TimeError` that a call throws, or `"TypeError"` for one of Orrery's own. The engine's, as
 * from reading a field of `undefined`, is a crash and not a refusal, so it is thrown on.
 */
export function refusal(call: () => unknown): string {
  const error = thrown(call);
  if (error.name === "TimeError") return error.code;
  if (error instanceof TypeError && /^expected |compare\(\)/.test(error.message)) return "TypeError";
  throw error;
}

/** Matches a `TimeError` with a code, and a message that holds some text or pattern, for `toThrow`. */
export function timeError(code: string, message: string | RegExp = ""): unknown {
  return expect.objectContaining({
    name: "TimeError",
    code,
    message: typeof message === "string" ? expect.stringContaining(message) : expect.stringMatching(message),
  });
}
