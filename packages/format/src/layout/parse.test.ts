import { fixedZone, GPS, TAI, UTC } from "@orrery/chrono";
import { julian, realize } from "@orrery/datetime";
import { EMAIL, format, POSIX, parse, parseInto, parser, STAMP_NOZL, STAMP_ZOFF } from "@orrery/format";
import * as mbc from "@orrery/mbc";
import { tzdb } from "@orrery/tzdb";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyYear, dateTimes } from "../../../../tooling/testing/arbitraries.ts";
import { grove } from "../../../../tooling/testing/calendar.ts";
import { refusal, thrown } from "../../../../tooling/testing/refusal.ts";
import { zone } from "../../../../tooling/testing/values.ts";

const read = (text, layout, options?) => `${parse(text, layout, { defaultZone: UTC, zones: tzdb, ...options })}`;

describe("it undoes format", () => {
  const dates = fc.constantFrom("%F", "%Y %j", "%G W%V %u", "%Y %U %w", "%Y %W %a", "%A %e %B %Y %q", "%C %y %h %d");
  const times = fc.constantFrom("%T", "%X", "%r", "%R:%S", "%l.%M.%S%P", "%k %M %S", "%I %M %S %p %H");

  test("near transitions, by every route to a date and a time", () => {
    fc.assert(
      fc.property(
        dateTimes(1850),
        dates,
        times,
        fc.constantFrom("%z %Z %L", "%::z %L", "%L %:z %s"),
        (value, ...parts) => {
          const layout = `${parts.join("%t")}%n%N`;
          expect(parse(format(value, layout), layout, { zones: tzdb })).toEqual(value);
        },
      ),
    );
  });

  test("in any year, timescale and calendar", () => {
    const values = fc.oneof(
      anyYear(UTC),
      anyYear(GPS, julian),
      anyYear(UTC, grove),
      anyYear(mbc.MTC, mbc.martianBusiness),
    );
    fc.assert(
      fc.property(values, dates, (value, date) => {
        const options = { defaultZone: value.zone, calendar: value.calendar };
        for (const layout of [`${date} %T.%N`, STAMP_NOZL, "%s.%N", "%c %N"]) {
          expect(parse(format(value, layout), layout, options)).toEqual(value);
        }
      }),
    );
  });

  test("with any flag and width on any specifier", () => {
    const extra = fc.tuple(
      fc.constantFrom("", "-", "_", "0", "^"),
      fc.constantFrom("", "1", "3", "6", "12", "30"),
      fc.constantFrom(..."aAbBcCdDeFgGhHIjklLmMNpPqrRsStTuUVwWxXyYzZ", ":z", "::z"),
    );
    fc.assert(
      fc.property(dateTimes(), fc.array(extra, { minLength: 5 }), (value, extras) => {
        const layout = [STAMP_NOZL, ...extras.map((parts) => `%${parts.join("")}`)].join("|");
        expect(parser(layout, { zones: tzdb })(format(value, layout))).toEqual(value);
      }),
    );
  });

  test.each(["%Y%m%d%H%M%S%N%z", "%d%m%Y%k%M%S%9N%:z", "%G%V%u%I%M%S%p%N%z", "%Y%j%T%z.%N", "%s%N", "%b%e%Y%T.%N%z"])(
    "with nothing between the fields of %s",
    (layout) => {
      fc.assert(fc.property(dateTimes(1973), (value) => parse(format(value, layout), layout).equals(value)));
    },
  );
});

test.each([
  ["names in any case, short or long", "THURSDAY 29 feb 2024", "%a %d %B %Y", "2024-02-29T00:00:00Z"],
  ["a long name for a short one", "thu 29 February 2024", "%A %d %b %Y", "2024-02-29T00:00:00Z"],
  ["any run of white space", " 2024-02-29\t\u00a0 3:04\u202fpm\r\n", "%F %I:%M %p", "2024-02-29T15:04:00Z"],
  ["numbers without padding", "2024-2-9 3:4:5", "%F %T", "2024-02-09T03:04:05Z"],
  ["a short year as it stands", "33-04-03", "%F", "0033-04-03T00:00:00Z"],
  ["a signed year", "-0044-03-15", "%F", "-000044-03-15T00:00:00Z"],
  ["a long year", "12024-03-15", "%Y-%m-%d", "+012024-03-15T00:00:00Z"],
  ["four digits of a year before a number", "2024035", "%Y%m%d", "2024-03-05T00:00:00Z"],
  ["%N as a fraction", "0.5", "%s.%N", "1970-01-01T00:00:00.5Z"],
  ["a fraction of any length, cut", "0.0123456789", "%s.%3N", "1970-01-01T00:00:00.012345678Z"],
  ["epoch milliseconds", "1700000000123", "%s%3N", "2023-11-14T22:13:20.123Z"],
  ["68 as 2068", "12/31/68", "%D", "2068-12-31T00:00:00Z"],
  ["69 as 1969", "01/01/69", "%x", "1969-01-01T00:00:00Z"],
  ["a century with its year", "1868-01-01", "%C%y-%m-%d", "1868-01-01T00:00:00Z"],
  ["a two-digit ISO year", "20 53 5", "%g %V %u", "2021-01-01T00:00:00Z"],
  ["12 AM as midnight", "2024-01-01 12AM", "%F %I%p", "2024-01-01T00:00:00Z"],
  ["12 PM as noon", "2024-01-01 12 pm", "%F %l %P", "2024-01-01T12:00:00Z"],
  ["a percent sign", "2024%001", "%Y%%%j", "2024-01-01T00:00:00Z"],
  ["a leap second as 59", "2017-01-01 00:59:60.5 +0100", STAMP_ZOFF, "2017-01-01T00:59:59.5+01:00"],
])("it reads %s", (_, text, layout, expected) => {
  expect(read(text, layout)).toBe(expected);
});

describe("zones", () => {
  const defaultZone = zone("America/New_York");

  test.each([
    ["Z", 0],
    ["+01", 3600],
    ["+0100", 3600],
    ["-01:30", -5400],
    ["-0030", -1800],
    ["-0000", 0],
    ["+010203", 3723],
    ["\u221201:02:03", -3723],
  ])("every form of %%z takes %s", (text, offset) => {
    for (const specifier of ["%z", "%:z", "%::z"]) {
      expect(parse(`2024-01-01 ${text}`, `%F ${specifier}`, { defaultZone }).offset).toBe(offset);
    }
  });

  test("an offset is a fixed zone on defaultZone's timescale", () => {
    expect(read("2024-01-01 +0100", "%F %z", { defaultZone })).toBe("2024-01-01T00:00:00+01:00");
    expect(read("2024-01-01 +0100", "%F %z", { defaultZone: TAI })).toBe("2024-01-01T00:00:00+01:00 TAI");
  });

  test("an abbreviation settles an overlap, and is never looked up", () => {
    expect(read("Sun Nov  3 01:30:00 EDT 2024", POSIX, { defaultZone })).toContain("01:30:00-04:00");
    expect(read("Sun Nov  3 01:30:00 est 2024", POSIX, { defaultZone })).toContain("01:30:00-05:00");
    expect(read("Sun Nov  3 01:30:00 GMT 2024", POSIX, { defaultZone })).toBe("2024-11-03T01:30:00Z");
    expect(refusal(() => parse("Sun Nov  3 01:30:00 EST 2024", POSIX))).toBe("insufficient");
    expect(refusal(() => read("Mon Jul  1 01:30:00 EST 2024", POSIX, { defaultZone }))).toBe("invalid");
  });

  test("a gap or an overlap is refused unless disambiguation chooses", () => {
    expect(refusal(() => read("2024-03-10 02:30", "%F %R", { defaultZone }))).toBe("nonexistent");
    expect(refusal(() => read("2024-11-03 01:30", "%F %R", { defaultZone }))).toBe("ambiguous");
    expect(read("2024-11-03 01:30", "%F %R", { defaultZone, disambiguation: "later" })).toContain("-05:00");
  });

  test("%L reads any name that it writes", () => {
    for (const place of [zone("Etc/GMT+5"), zone("America/Port-au-Prince"), TAI, fixedZone(-2670)]) {
      expect(parse(`2024-01-01 ${place.name}.`, "%F %L.", { zones: tzdb }).zone).toEqual(place);
    }
  });
});

describe("defaults", () => {
  const defaults = { year: 2024, month: 6, day: 15, hour: 12 };

  test("fill in only what the text lacks", () => {
    expect(read("Feb 29", "%b %e", { defaults })).toBe("2024-02-29T12:00:00Z");
    expect(read("3:04 pm", "%I:%M %p", { defaults })).toBe("2024-06-15T15:04:00Z");
    expect(read("1999 001", "%Y %j", { defaults })).toBe("1999-01-01T12:00:00Z");
    expect(read("0", "%s", { defaults })).toBe("1970-01-01T00:00:00Z");
  });

  test("are not changed, and a parser keeps its own copy", () => {
    const own = { year: 2024 };
    const syslog = parser("%b %e", { defaults: own, defaultZone: UTC });
    expect([syslog("Jan 1").month, syslog("Feb 2").month, own]).toEqual([1, 2, { year: 2024 }]);
    own.year = 1999;
    expect(syslog("Jan 1").year).toBe(2024);
  });
});

test.each([
  ["10/0ct/2000", "%d/%b/%Y", 3, "a month name for %b"],
  ["Xyz, 01 Jan 2024 00:00:00 +0000", EMAIL, 0, "a weekday name for %a"],
  ["Mon, 01 Jan 2024 00:00:00 0000", EMAIL, 26, "for %z"],
  ["2024-01-xx", "%F", 8, "a day for %F"],
  ["2024-01-01 ", "%F %H", 11, "an hour for %H"],
  ["2024-01-01 1:00 XM", "%F %I:%M %p", 16, "AM or PM for %p"],
  ["1.", "%s.%3N", 2, "a fraction for %3N"],
  ["2024/01/01", "%F", 4, '"-"'],
  ["2024-01-011", "%F", 10, "the end"],
  ["2024-01-0112", "%F %H", 10, "white space"],
])("the error for %j by %j points at %i and expects %s", (text, layout, position, expected) => {
  const error = thrown(() => read(text, layout));
  expect(error).toMatchObject({ name: "TimeError", code: "parse", position });
  for (const part of [expected, `position ${position}`, text]) expect(error.message).toContain(part);
});

test.each([
  ["2023-02-29", "%F", "invalid"],
  ["2023-13-01", "%F", "invalid"],
  ["2023-01-00", "%F", "invalid"],
  ["2023 366", "%Y %j", "invalid"],
  ["2024-01-01 24:00:00", "%F %T", "invalid"],
  ["2024-01-01 12:60:00", "%F %T", "invalid"],
  ["2024-01-01 12:00:60", "%F %T", "invalid"],
  ["2024-01-01 0 AM", "%F %I %p", "invalid"],
  ["2024-01-01 15 AM", "%F %H %p", "invalid"],
  ["2024-01-01 Tue", "%F %a", "invalid"],
  ["2024-01-07 7", "%F %w", "invalid"],
  ["2024-01-01 2", "%F %q", "invalid"],
  ["2024-01-01 Feb", "%F %b", "invalid"],
  ["2024-01-01 02", "%F %d", "invalid"],
  ["2024-01-01 25", "%F %y", "invalid"],
  ["2024-01-01 19", "%F %C", "invalid"],
  ["2024-01-01 0", "%F %s", "invalid"],
  ["2024-01-01 +0160", "%F %z", "invalid"],
  ["2024-01-01 +01 +02", "%F %z %z", "invalid"],
  ["2024-01-01 +2600", "%F %z", "out-of-range"],
  ["1000000-01-01", "%F", "out-of-range"],
  ["4294969320-01-01", "%F", "out-of-range"],
  ["99999999999999999999", "%s", "out-of-range"],
  ["2024-01-01 +0200 Europe/Paris", "%F %z %L", "offset-conflict"],
  ["2024-01-01 Europe/Atlantis", "%F %L", "unknown-zone"],
  ["01-01", "%m-%d", "insufficient"],
  ["2024-01", "%Y-%m", "insufficient"],
  ["2024-01-01 3:00", "%F %I:%M", "insufficient"],
  ["2024-01-01 30", "%F %M", "insufficient"],
  ["2024-01-01 10 30", "%F %H %S", "insufficient"],
])("%j by %j is refused: %s", (text, layout, code) => {
  expect(refusal(() => read(text, layout))).toBe(code);
});

test("one call leaves nothing behind for the next, even a failed one", () => {
  expect(refusal(() => read("2024-01-01 10:30 +0100 x", "%F %R %z"))).toBe("parse");
  expect(read("2025-02-02", "%F")).toBe("2025-02-02T00:00:00Z");
  expect(refusal(() => parse("2025-02-02", "%F"))).toBe("insufficient");
});

describe("parseInto", () => {
  test("adds only the fields that it read to the draft, and returns it", () => {
    const draft = { year: 2024 };
    expect(parseInto(draft, "Feb 29 3pm", "%b %e %I%p")).toBe(draft);
    expect(draft).toStrictEqual({ year: 2024, month: 2, day: 29, hour12: 3, isPm: true });
    expect(`${realize(parseInto(draft, "-0330", "%z"))}`).toBe("2024-02-29T15:00:00-03:30");
  });

  test("leaves the draft as it was where the text is wrong or disagrees", () => {
    const draft = { day: 1 };
    expect(refusal(() => parseInto(draft, "2024-02-x", "%F"))).toBe("parse");
    expect(refusal(() => parseInto(draft, "2024-02-02", "%F"))).toBe("invalid");
    expect(draft).toStrictEqual({ day: 1 });
  });
});
