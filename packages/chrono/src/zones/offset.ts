import { checkInteger, fail, pad } from "@orrery/time/internal";

/** Every offset is smaller than this: 26 hours. */
export const OFFSET_LIMIT = 93600;

/** Returns an offset that is whole seconds and within the limit. */
export function checkOffset(offset: unknown): number {
  const sec = checkInteger(offset, "offset");
  return Math.abs(sec) < OFFSET_LIMIT ? sec | 0 : fail("out-of-range", `offset ${sec} s is not under 26 hours`);
}

/** Writes an offset as `+05:30`, with seconds where it has some. */
export function offsetText(offset: number): string {
  const size = Math.abs(offset);
  const seconds = size % 60 ? `:${pad(size % 60, 2)}` : "";
  return `${offset < 0 ? "-" : "+"}${pad((size / 3600) | 0, 2)}:${pad(((size / 60) | 0) % 60, 2)}${seconds}`;
}
