import { UTC } from "@orrery/chrono";
import { fromInstant } from "@orrery/datetime";
import * as api from "@orrery/format";
import { tzdb } from "@orrery/tzdb";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { damaged } from "../../../tooling/testing/damage.ts";
import { refusal } from "../../../tooling/testing/refusal.ts";
import { at } from "../../../tooling/testing/values.ts";

const options = { defaultZone: UTC, zones: tzdb };
const sample = at("2016-12-31T23:59:59.5[Africa/Monrovia]");
const EVERY_FIELD = "%a %b %C %d %g %G %H %I %j %m %M %N %p %q %s %S %u %U %V %w %W %y %Y %::z %Z %L";

/** Returns what a call gives, or `undefined` for a well-formed TimeError. Any other exception fails the test. */
function attempt(call, text) {
  try {
    return call();
  } catch (error) {
    if (error.name !== "TimeError" || error.position > text.length) throw error;
    if (error.code === "parse") expect(error.position).toBeGreaterThanOrEqual(0);
  }
}

const rebuilds = (value) =>
  expect(value).toEqual(fromInstant(api.parseEpochSeconds(`${value.instant}`), value.zone, value.calendar));
const readsBack = (read) => (value) => expect(read(`${value}`)).toEqual(value);
const byLayout = (layout) => [
  `parse by ${layout}`,
  api.parser(layout, options),
  [api.format(sample, layout)],
  rebuilds,
];
const SPANS = ["-P1Y2M3W4DT5H6M7.5S", "PT1H30.5M", "1 hour, 30 min and 2.5s", "-1h30m"];

describe.each([
  [
    "parseIso",
    (text) => api.parseIso(text, options),
    ["2016-12-31T23:59:60.5Z", "2024-02-29T02:30:00+01:00[Europe/Paris]", "-000001W101 24:00 GPS", "2024060T0705-0330"],
    rebuilds,
  ],
  ["parseRfc3339", api.parseRfc3339, ["2016-12-31T23:59:60.5Z", "2024-02-29T02:30:00-01:00"], rebuilds],
  ["parseUtcLabel", api.parseUtcLabel, ["2016-12-31T23:59:60.5Z", "1961-07-31T23:59:59.9Z"], rebuilds],
  ["parseRfc2822", api.parseRfc2822, ["Sat, 31 Dec 2016 23:59:60 +0000 (a (b))", "1 May 99 1:00 EST"], rebuilds],
  [
    "parseHttpDate",
    api.parseHttpDate,
    ["Wed, 09 Jun 2021 10:18:14 GMT", "Thursday, 01-Jan-70 00:00:00 GMT", "Wed Jun  9 10:18:14 2021"],
    rebuilds,
  ],
  ...[api.STAMP_NOZL, "%d/%b/%Y:%T %z", "%Y%m%d%H%M%S%3N%z", "%s.%N", "%G-W%V-%u %r", EVERY_FIELD].map(byLayout),
  ["parseDate", api.parseDate, ["2024-02-29", "+999999-W52-1", "2024366"], readsBack(api.parseDate)],
  ["parseTime", api.parseTime, ["23:59:60.5", "T0930"], readsBack(api.parseTime)],
  ["parseEpochSeconds", api.parseEpochSeconds, ["-1700000000.5", "0"], readsBack(api.parseEpochSeconds)],
  ["parseDuration", api.parseDuration, SPANS, readsBack(api.parseDuration)],
  ["parsePeriod", api.parsePeriod, SPANS, (period) => expect(api.formatPeriod(period)).toMatch(/^-?P[-.\dYMWDTHS]+$/)],
])("%s", (_, read, texts, checkValid) => {
  test("gives damaged text a valid value or a TimeError", () => {
    let values = 0;
    const property = fc.property(damaged(texts), (text) => {
      const value = attempt(() => read(text), text);
      if (value === undefined) return;
      values++;
      checkValid(value);
    });
    fc.assert(property, { numRuns: fc.readConfigureGlobal().numRuns * 4 });
    expect(values).toBeGreaterThan(0);
  });

  test("takes 4,096 characters, and no more", () => {
    for (const filler of " 1(a[") {
      expect(refusal(() => read("x".padStart(4096, filler)))).toMatch(/parse|invalid/);
      expect(refusal(() => read(texts[0].padEnd(4097, filler)))).toBe("out-of-range");
    }
  });
});

test("a damaged layout writes text or gives a TimeError, and so does reading that text", () => {
  fc.assert(
    fc.property(damaged([EVERY_FIELD, "%F%T%z", "%c", "%-D %_10r %^L", "%s%3N"]), (layout) => {
      const text = attempt(() => api.format(sample, layout), layout);
      if (text === undefined) return;
      expect(text).not.toMatch(/undefined|NaN/);
      const value = attempt(() => api.parse(text, layout, options), text);
      if (value) rebuilds(value);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 4 },
  );
});
