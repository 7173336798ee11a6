import { formatRfc2822, parseRfc2822 } from "@orrery/format";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dateTimes } from "../../../../tooling/testing/arbitraries.ts";
import { refusal, thrown } from "../../../../tooling/testing/refusal.ts";

test("what is written names the same second to the parser and to Date", () => {
  fc.assert(
    fc.property(dateTimes(1850), (value) => {
      const text = formatRfc2822(value);
      expect(text).toMatch(/^\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d [+-]\d{4}$/);
      expect([parseRfc2822(text).instant.sec, Date.parse(text) / 1000]).toEqual([value.instant.sec, value.instant.sec]);
    }),
  );
});

test.each([
  // The shapes that people have typed in Debian's changelogs.
  ["a day padded with a space", "Fri,  5 Sep 2003 18:07:00 -0330"],
  ["a day not padded", "Fri, 5 Sep 2003 18:07:00 -0330"],
  ["a day padded twice", "Fri,  05 Sep 2003 18:07:00 -0330"],
  ["a long month name", "Fri,  05 September 2003 18:07:00 -0330"],
  // RFC 5322, section 4.3, and looser still.
  ["no weekday", "5 Sep 2003 18:07:00 -0330"],
  ["no seconds", "Fri, 05 Sep 2003 18:07 -0330"],
  ["a two-digit year", "Fri, 05 Sep 03 18:07:00 -0330"],
  ["a three-digit year", "Fri, 05 Sep 103 18:07:00 -0330"],
  ["folding", "Fri,\r\n\t05 Sep 2003\r\n 18:07:00 -0330\r\n"],
  ["a comment between any two tokens", "(a)Fri(b),(c)5(d)Sep(e)2003(f)18(g):(h)07 : 00(i) -0330 (j)(k)"],
  ["nested and escaped comments", "5 Sep 2003 18:07 -0330 (not (+0100) \\) \\\\)"],
  ["any letter case", "fRI, 05 SEP 2003 18:07:00 -0330"],
  ["names cut elsewhere, and no comma", "Friday 5 Sept 2003 18:07:00 -0330"],
])("it reads %s", (_, text) => {
  expect(`${parseRfc2822(text)}`).toBe("2003-09-05T18:07:00-03:30");
});

test("two-digit years run from 1950 to 2049, and four digits stand as they are", () => {
  const years = ["00", "49", "50", "99", "049", "0049"].map((year) => parseRfc2822(`1 Jan ${year} 00:00 GMT`).year);
  expect(years).toEqual([2000, 2049, 1950, 1999, 1949, 49]);
});

test.each(Object.entries({ EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, pdt: -7 }))(
  "%s is %i hours, whatever the season",
  (name, hours) => {
    expect(parseRfc2822(`1 Jan 2024 00:00 ${name}`).offset).toBe(hours * 3600);
  },
);

test.each(["UT", "GMT", "UTC", "z", "-0000"])("%s is UTC", (name) => {
  expect(`${parseRfc2822(`1 Jan 2024 00:00 ${name}`)}`).toBe("2024-01-01T00:00:00Z");
});

test("a wrong weekday is invalid and named, unless checkWeekday is off", () => {
  const text = "Mon, 05 Sep 2003 18:07:00 -0330";
  expect(thrown(() => parseRfc2822(text))).toMatchObject({
    code: "invalid",
    message: expect.stringContaining("Friday"),
  });
  expect(parseRfc2822(text, { checkWeekday: false }).dayOfWeek).toBe(5);
});

test("a leap second is read as 59", () => {
  expect(`${parseRfc2822("31 Dec 2016 18:59:60 EST")}`).toBe("2016-12-31T18:59:59-05:00");
});

test.each([
  ["Fry, 5 Sep 2003 18:07 GMT", 0],
  ["5 Ju 2003 18:07 GMT", 2],
  ["5 Sep 3 18:07 GMT", 6],
  ["5 Sep 2003", 10],
  ["5 Sep 2003 18:07", 16],
  ["5 Sep 2003 18:07 CET", 17],
  ["5 Sep 2003 18:07 A", 17],
  ["5 Sep 2003 06:07 PM EST", 17],
  ["5 Sep 2003 18:07 +01", 18],
  ["5 Sep 2003 18:07 GMT+0100", 20],
  ["5 Sep 2003 18:07 GMT (open", 26],
  ["5 Sep 2003 18:07 GMT (\\", 23],
])("%j fails at %i", (text, position) => {
  expect(thrown(() => parseRfc2822(text))).toMatchObject({ code: "parse", position });
});

test.each([
  ["31 Sep 2003 18:07 GMT", "invalid"],
  ["5 Sep 2003 24:00 GMT", "invalid"],
  ["31 Dec 2016 23:59:60 EST", "invalid"],
  ["5 Sep 2003 18:07 +0060", "invalid"],
  ["5 Sep 2003 18:07 +2600", "out-of-range"],
])("%s is refused: %s", (text, code) => {
  expect(refusal(() => parseRfc2822(text))).toBe(code);
});

test("comments nest as deep as the text allows", () => {
  expect(parseRfc2822(`5 Sep 2003 18:07 GMT ${"(".repeat(2000)}${")".repeat(2000)}`).day).toBe(5);
});
