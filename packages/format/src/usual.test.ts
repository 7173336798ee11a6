// Text of the usual shape is read at fixed positions. A space in front sends the same text to the general reader.
import { fixedZone, TAI, tz } from "@orrery/chrono";
import { julian } from "@orrery/datetime";
import { parse, parseIso } from "@orrery/format";
import { tzdb } from "@orrery/tzdb";
import fc from "fast-check";
import { expect, test } from "vitest";

const options = fc.constantFrom(
  undefined,
  { defaultZone: tz("America/New_York", tzdb) },
  { defaultZone: tz("America/New_York", tzdb), disambiguation: "later" },
  { defaultZone: fixedZone(-1234), calendar: julian },
  { defaultZone: TAI },
);

/** Changes, drops or adds up to two characters. */
function nearly(...texts) {
  const slip = fc.tuple(fc.nat(40), fc.nat(1), fc.constantFrom("", ..."0012345679-+:., TZzMr/"));
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(slip, { maxLength: 2 }))
    .map(([text, slips]) => slips.reduce((t, [at, drop, add]) => t.slice(0, at) + add + t.slice(at + drop), text));
}

function outcome(read) {
  try {
    return read();
  } catch (error) {
    return { name: error.name };
  }
}

test("parseIso reads the usual shape as the general reader does", () => {
  const texts = nearly(
    "2024-03-10T02:30:00",
    "2024-11-03 01:30:00.5",
    "2016-12-31T23:59:60Z",
    "2024-02-29T24:00:00-00:00",
    "0000-01-01T00:00:00.123456789+00:00",
    "1996-12-19T16:39:57.123-23:59",
  );
  fc.assert(
    fc.property(texts, options, (text, given) => {
      expect(outcome(() => parseIso(text, given))).toEqual(outcome(() => parseIso(` ${text}`, given)));
    }),
    { numRuns: 5000 },
  );
});

test.each([
  ["%d/%b/%Y:%T %z", "10/Mar/2024:02:30:00 -0000"],
  ["%a, %d %b %Y %T %z", "Thu, 29 Feb 2024 23:59:59 +0530"],
  ["%c", "Sun Nov 03 01:30:00 2024"],
  ["%FT%T.%3N%:z", "2016-12-31T23:59:60.250+00:00"],
  ["%Y%m%d%H%M%S%N", "20240310023000123456789"],
  ["%-d.%m.%Y %H", "31.12.1999 23"],
  ["%F %M", "2024-01-01 30"],
  ["%F %H%:z:%M", "2024-01-01 10+01:00:30"],
  ["%F %d", "2024-01-01 01"],
])("parse reads text near what %s writes as the general reader does", (layout, sample) => {
  fc.assert(
    fc.property(nearly(sample), options, (text, given) => {
      expect(outcome(() => parse(text, layout, given))).toEqual(outcome(() => parse(` ${text}`, layout, given)));
    }),
    { numRuns: 1000 },
  );
});
