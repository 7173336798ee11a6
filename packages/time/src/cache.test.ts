import { remember } from "@orrery/time/internal";
import { expect, test } from "vitest";

test("a cache never outgrows its limit, and always holds the newest value", () => {
  const cache = new Map();
  for (let key = 0; key < 100; key++) {
    expect(remember(cache, key, `value ${key}`, 8)).toBe(`value ${key}`);
    expect(cache.get(key)).toBe(`value ${key}`);
    expect(cache.size).toBeLessThanOrEqual(8);
  }
});
