import { formatHttpDate, parseHttpDate } from "@orrery/format";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { dateTimes } from "../../../../tooling/testing/arbitraries.ts";
import { refusal, thrown } from "../../../../tooling/testing/refusal.ts";

afterEach(() => vi.useRealTimers());

test("what is written is Date's UTC string, and reads back", () => {
  fc.assert(
    fc.property(dateTimes(), (value) => {
      const { sec } = value.instant;
      expect(formatHttpDate(value)).toBe(new Date(sec * 1000).toUTCString());
      expect(parseHttpDate(formatHttpDate(value)).instant.sec).toBe(sec);
    }),
  );
});

test.each([
  "Wed, 09 Jun 2021 10:18:14 GMT",
  "Wednesday, 09-Jun-21 10:18:14 GMT",
  "Wed Jun  9 10:18:14 2021",
  "Wed, 09-Jun-2021 10:18:14 GMT",
  " wed, 9 jun 21 10:18:14 GMT\r\n",
])("%j is read into UTC", (text) => {
  vi.useFakeTimers({ now: Date.UTC(2030, 0) });
  expect(`${parseHttpDate(text)}`).toBe("2021-06-09T10:18:14Z");
});

test("a two-digit year is at most 50 years ahead", () => {
  vi.useFakeTimers({ now: Date.UTC(2030, 5, 15) });
  expect(parseHttpDate("Saturday, 15-Jun-80 00:00:00 GMT").year).toBe(2080);
  expect(parseHttpDate("Monday, 16-Jun-80 00:00:00 GMT").year).toBe(1980);
  expect(refusal(() => parseHttpDate("Sunday, 16-Jun-80 00:00:00 GMT"))).toBe("invalid");
});

test("but the weekday tells 1970 from 2070", () => {
  vi.useFakeTimers({ now: Date.UTC(2030, 0) });
  expect(parseHttpDate("Thursday, 01-Jan-70 00:00:00 GMT").year).toBe(1970);
  expect(parseHttpDate("Wednesday, 01-Jan-70 00:00:00 GMT").year).toBe(2070);
});

test("a leap second is read as 59", () => {
  expect(`${parseHttpDate("Sat, 31 Dec 2016 23:59:60 GMT")}`).toBe("2016-12-31T23:59:59Z");
});

test.each([
  ["0", 0],
  ["2021-06-09T10:18:14Z", 0],
  ["Wed, 09 Jun 2021 10:18:14 +0100", 26],
  ["Wed, 09 Jun 2021 10:18:14 GMT+1", 29],
  ["Wed, 09 Jun 202 10:18:14 GMT", 12],
  ["Wed, 09 Jun 20211 10:18:14 GMT", 12],
  ["Wed, 09-Jun--21 10:18:14 GMT", 12],
  ["Mon Nov  6 08:49:37 -5", 20],
])("%j fails at %i", (text, position) => {
  expect(thrown(() => parseHttpDate(text))).toMatchObject({ code: "parse", position });
});

test.each(["Thu, 09 Jun 2021 10:18:14 GMT", "Thu, 31 Jun 2021 10:18:14 GMT", "Sunday, 99-Jun-70 10:18:14 GMT"])(
  "%s is invalid",
  (text) => {
    expect(refusal(() => parseHttpDate(text))).toBe("invalid");
  },
);
