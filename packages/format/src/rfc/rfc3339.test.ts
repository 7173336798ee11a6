import { fixedZone, GPS, leapSeconds, moment, TAI, UTC } from "@orrery/chrono";
import { fromMoment, julian } from "@orrery/datetime";
import {
  formatHttpDate,
  formatRfc2822,
  formatRfc3339,
  formatUtcLabel,
  parseRfc3339,
  parseUtcLabel,
} from "@orrery/format";
import * as mbc from "@orrery/mbc";
import { milliseconds, seconds } from "@orrery/time";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dateTimes } from "../../../../tooling/testing/arbitraries.ts";
import { refusal, thrown } from "../../../../tooling/testing/refusal.ts";
import { at } from "../../../../tooling/testing/values.ts";

describe("RFC 3339", () => {
  test("what is written is toJSON's text, and names the same instant to the parser and to Date", () => {
    fc.assert(
      fc.property(dateTimes(1850), (value) => {
        const text = formatRfc3339(value);
        expect(text).toBe(value.toJSON());
        expect(parseRfc3339(text).instant).toEqual(value.instant);
        expect(Math.floor(Date.parse(text) / 1000)).toBe(value.instant.sec);
      }),
    );
  });

  test("digits cut and pad, and never round", () => {
    for (const fraction of ["999999999", "000000001", "000000000", "120000000"]) {
      for (const offset of ["Z", "-00:30"]) {
        for (const digits of [9, 0, 8, 1, 7, 2, 6, 3, 5, 4]) {
          const expected = `0999-12-31T23:59:59${digits ? "." : ""}${fraction.slice(0, digits)}${offset}`;
          expect(formatRfc3339(at(`0999-12-31T23:59:59.${fraction}${offset}`), { digits })).toBe(expected);
        }
      }
    }
    for (const digits of [-1, 10, 1.5])
      expect(refusal(() => formatRfc3339(at("2024-01-01"), { digits }))).toBe("invalid");
  });

  test.each([
    ["2024-02-29t12:00:00.1234567891z", "2024-02-29T12:00:00.123456789Z"],
    ["2024-02-29T12:00:00-00:00", "2024-02-29T12:00:00Z"],
    ["2024-02-29T12:00:00+23:59", "2024-02-29T12:00:00+23:59"],
    ["2015-06-30T16:59:60.5-07:00", "2015-06-30T16:59:59.5-07:00"],
  ])("%s is read", (text, expected) => {
    expect(`${parseRfc3339(text)}`).toBe(expected);
  });

  test.each([
    [" 2024-02-29T12:00:00Z", 0],
    ["+002024-02-29T12:00:00Z", 0],
    ["20240229T120000Z", 4],
    ["2024-02-29 12:00:00Z", 10],
    ["2024-02-29T12:00Z", 16],
    ["2024-02-29T12:00:00", 19],
    ["2024-02-29T12:00:00,5Z", 19],
    ["2024-02-29T12:00:00\u221201:00", 19],
    ["2024-02-29T12:00:00Z\n", 20],
    ["2024-02-29T12:00:00Z[UTC]", 20],
    ["2024-02-29T12:00:00+0100", 22],
    ["2024-02-29T12:00:00+01:00:00", 25],
  ])("%j is ISO 8601 at most, and fails at %i", (text, position) => {
    expect(thrown(() => parseRfc3339(text))).toMatchObject({ code: "parse", position });
  });

  test.each([
    "2023-02-29T12:00:00Z",
    "2024-02-29T24:00:00Z",
    "2024-02-29T23:59:60+01:00",
    "2024-02-29T12:00:00+24:00",
    "2024-02-29T12:00:00+01:60",
  ])("%s is invalid", (text) => {
    expect(refusal(() => parseRfc3339(text))).toBe("invalid");
  });
});

describe.each([
  [formatRfc3339, "2024-03-10T07:00:00Z"],
  [formatRfc2822, "Sun, 10 Mar 2024 07:00:00 +0000"],
  [formatHttpDate, "Sun, 10 Mar 2024 07:00:00 GMT"],
])("%o", (write, expected) => {
  const value = at("2024-03-10T07:00:00.25");
  const whole = (each) => write(each).replace(/\.\d+/, "");

  test("converts to UTC from another timescale, and from an offset that it cannot hold", () => {
    const others = [TAI, fixedZone(-2670), fixedZone(86400), fixedZone(-90000)].map((place) => value.in(place));
    for (const other of [...others, mbc.fromMoment(value)]) expect(whole(other)).toBe(expected);
  });

  test("is Gregorian", () => {
    expect(whole(fromMoment(value, UTC, julian))).toBe(expected);
  });

  test("has the years 0 to 9999 only", () => {
    expect([write(at("0000-01-01")), write(at("9999-12-31"))]).toEqual([
      expect.stringContaining("0000"),
      expect.stringContaining("9999"),
    ]);
    for (const text of ["-000001-12-31", "+010000-01-01"]) expect(refusal(() => write(at(text)))).toBe("out-of-range");
  });
});

describe("UTC labels", () => {
  test("count 59, 60, 00 through every leap second, both ways", () => {
    const leaps = leapSeconds().entries.slice(1);
    expect(leaps.length).toBeGreaterThanOrEqual(27);
    for (const leap of leaps) {
      const [eve, day] = [-1, 0].map((back) => new Date((leap.at.sec + back) * 1000).toISOString().slice(0, 10));
      const labels = [`${eve}T23:59:59.5Z`, `${eve}T23:59:60Z`, `${eve}T23:59:60.5Z`, `${day}T00:00:00Z`];
      const midnight = moment(leap.at.add(seconds(leap.offset)), TAI);
      const moments = [-1500, -1000, -500, 0].map((ms) => midnight.add(milliseconds(ms)));
      expect(moments.map((each) => formatUtcLabel(each))).toEqual(labels);
      expect(labels.map((label) => parseUtcLabel(label))).toEqual(moments.map((each) => fromMoment(each)));
    }
  });

  test("are written from any timescale or zone, and read at any offset", () => {
    const leap = parseUtcLabel("2017-01-01T08:59:60+09:00");
    expect([`${leap}`, formatUtcLabel(leap.in(GPS))]).toEqual(["2017-01-01T00:00:36 TAI", "2016-12-31T23:59:60Z"]);
    expect(formatUtcLabel(at("2017-01-01T08:59:59[Asia/Tokyo]"))).toBe("2016-12-31T23:59:59Z");
  });

  test("that UTC never showed are refused", () => {
    expect(refusal(() => parseUtcLabel("2017-12-31T23:59:60Z"))).toBe("invalid");
    // UTC stepped forward by 0.05 s at the end of that day.
    expect(refusal(() => parseUtcLabel("1961-07-31T23:59:59.97Z"))).toBe("nonexistent");
  });
});
