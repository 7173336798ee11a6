import { MTC, moment, mtc, TT } from "@orrery/chrono";
import { parseIso } from "@orrery/format";
import * as mbc from "@orrery/mbc";
import { hours, instant } from "@orrery/time";
import { describe, expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";

const hoursOf = ({ hour, minute, second, nanosecond }) => hour + minute / 60 + (second + nanosecond / 1e9) / 3600;

describe.each([
  { text: "2000-01-06T00:00:00Z", west: 0, season: 277.18758, mean: 23.99425, sundial: 23.6484 },
  { text: "2004-01-03T13:46:31Z", west: 184.702, season: 327.32416, mean: 13.16537, sundial: 0.0002 },
])("NASA's worked example at $text", ({ text, west, season, mean, sundial }) => {
  const onUtc = parseIso(text);

  test.each([onUtc, onUtc.in(TT), mbc.fromMoment(onUtc)])("comes out from %s", (when) => {
    expect(mbc.solarLongitude(when)).toBeCloseTo(season, 4);
    expect((mbc.marsSolDate(when) % 1) * 24).toBeCloseTo(mean, 4);
    expect(Math.abs(hoursOf(mbc.trueSolarTime(when, -west)) - sundial)).toBeLessThan(1e-4);
    expect(hoursOf(mbc.fromMoment(when, mbc.marsZone(-west)))).toBeCloseTo((mean - west / 15 + 24) % 24, 3);
  });
});

test("the Mars Sol Date is MTC's count of sols", () => {
  expect(mbc.marsSolDate(moment(instant(-21600), MTC))).toBe(-0.25);
  expect(mbc.marsSolDate(parseIso("2000-01-06T00:00 TT"))).toBeCloseTo(44796 - 0.0009626, 8);
});

test.each([
  [1, "1955-04-11"],
  [25, "2000-05-31"],
  [38, "2024-11-12"],
  [39, "2026-09-30"],
])("Mars Year %d began on %s", (year, date) => {
  const start = parseIso(`${date}T00:00Z`);
  expect([mbc.marsYear(start), mbc.marsYear(start.add(hours(24)))]).toEqual([year - 1, year]);
});

test("the year steps just where the longitude wraps, before year 1 too", () => {
  const samples = Array.from({ length: 3000 }, (_, i) => parseIso("1940-01-01T00:00Z").add(hours(100 * i)));
  let [year, longitude] = [-8, 0];
  for (const when of samples) {
    const next = mbc.solarLongitude(when);
    if (next < longitude) year++;
    longitude = next;
    expect([mbc.marsYear(when), longitude >= 0 && longitude < 360]).toEqual([year, true]);
  }
});

test.each([
  [0, 0],
  [-0.001, 0],
  [137.4417, 32986],
  [180, 43200],
  [-180, -43200],
  [181, -42960],
  [-184.702, 42072],
  [735, 3600],
])("the zone at %d° east is %d s ahead of MTC", (longitude, offset) => {
  expect(mbc.marsZone(longitude).timescale).toBe(mtc);
  expect(mbc.marsZone(longitude).observanceAt(0).offset).toBe(offset);
});

test("a sundial 15° further east is an hour ahead, and wraps at midnight", () => {
  const shown = [0, 15, 375, -345].map((east) => hoursOf(mbc.trueSolarTime(parseIso("2000-01-06T00:00Z"), east)));
  expect(shown).toEqual([23.6484, 0.6484, 0.6484, 0.6484].map((hour) => expect.closeTo(hour, 4)));
});

test("a longitude is a finite number, and a time is a moment", () => {
  expect(() => mbc.marsZone(Number.NaN)).toThrow(timeError("invalid", "longitude"));
  expect(() => mbc.trueSolarTime(mbc.now())).toThrow(TypeError);
  for (const ask of [mbc.marsSolDate, mbc.solarLongitude, mbc.marsYear]) {
    expect(() => ask(new Date())).toThrow(TypeError);
  }
});
