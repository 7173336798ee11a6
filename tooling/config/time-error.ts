import { expect } from "vitest";

/** Matches a `TimeError` with a code, and a message that holds some text or pattern, for `toThrow`. */
export function timeError(code: string, message: string | RegExp = ""): unknown {
  return expect.objectContaining({
    name: "TimeError",
    code,
    message: typeof message === "string" ? expect.stringContaining(message) : expect.stringMatching(message),
  });
}
