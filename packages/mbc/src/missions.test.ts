import { elapsed, moment, TAI, UTC } from "@orrery/chrono";
import { timeOfDay } from "@orrery/datetime";
import { parseIso } from "@orrery/format";
import * as mbc from "@orrery/mbc";
import { nanoseconds, seconds } from "@orrery/time";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { timeError } from "../../../tooling/testing/refusal.ts";

const MIDNIGHT = timeOfDay(0);

describe.each([
  ["CURIOSITY", mbc.CURIOSITY, "2012-08-05T13:49:59Z", "2012-08-06T05:17:57Z", 15],
  ["INSIGHT", mbc.INSIGHT, "2018-11-26T05:10:50.3356Z", "2018-11-26T19:44:52Z", 14],
  ["PERSEVERANCE", mbc.PERSEVERANCE, "2021-02-18T04:24:15.8058Z", "2021-02-18T20:43:49Z", 15],
])("%s", (_, mission, startText, landing, landingHour) => {
  const start = parseIso(startText);

  test(`began sol 0 at ${startText}`, () => {
    expect(mbc.fromMissionTime(mission, 0, MIDNIGHT)).toEqual(moment(start.instant, UTC));
    expect(mbc.missionTime(start, mission)).toEqual({ sol: 0, time: MIDNIGHT });
    expect(mbc.missionTime(start.subtract(nanoseconds(1)), mission)).toEqual({
      sol: -1,
      time: timeOfDay(23, 59, 59, 999_999_999),
    });
  });

  test("landed on the afternoon of sol 0", () => {
    expect(mbc.missionTime(parseIso(landing), mission)).toMatchObject({ sol: 0, time: { hour: landingHour } });
  });

  test("counts 88,775.244 elapsed seconds a sol, leap seconds included", () => {
    expect(elapsed(start, mbc.fromMissionTime(mission, 4000, MIDNIGHT))).toEqual(seconds(4 * 88_775_244));
  });

  test("gives back any sol and time exactly", () => {
    const times = fc.tuple(fc.nat(23), fc.nat(59), fc.nat(59), fc.nat(999_999_999)).map((parts) => timeOfDay(...parts));
    fc.assert(
      fc.property(fc.integer({ min: -1e6, max: 1e8 }), times, (sol, time) => {
        expect(mbc.missionTime(mbc.fromMissionTime(mission, sol, time).in(TAI), mission)).toEqual({ sol, time });
      }),
    );
  });
});

test("Perseverance's clock agrees with the label of one of its images", () => {
  const { sol, time } = mbc.missionTime(parseIso("2021-03-09T09:58:39.213Z"), mbc.PERSEVERANCE);
  expect([sol, time.hour, time.minute]).toEqual([18, 17, 13]);
  expect(time.second + time.nanosecond / 1e9).toBeCloseTo(24.434, 1);
});

test("a user's own mission works the same way", () => {
  const base = { name: "Base", start: parseIso("2040-01-01T00:00Z") };
  expect(mbc.missionTime(base.start.add(seconds(88775.244 * 2.5)), base)).toEqual({ sol: 2, time: timeOfDay(12) });
});

test("a sol is whole, and the other arguments are of the right kind", () => {
  expect(() => mbc.fromMissionTime(mbc.CURIOSITY, 1.5, MIDNIGHT)).toThrow(timeError("invalid", "sol"));
  expect(() => mbc.fromMissionTime(mbc.CURIOSITY, 1, "12:00")).toThrow(TypeError);
  expect(() => mbc.missionTime(mbc.now(), "Curiosity")).toThrow(TypeError);
  expect(() => mbc.missionTime(mbc.CURIOSITY, mbc.now())).toThrow(TypeError);
});
