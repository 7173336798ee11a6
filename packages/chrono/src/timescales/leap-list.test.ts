import { parseLeapSecondsList } from "@orrery/chrono";
import { expect, test } from "vitest";
import { timeError } from "../../../../tooling/testing/refusal.ts";
import { reading } from "../fixtures/reading.ts";

const LIST = `#\tA comment, with figures: 2272060800 99
#$\t3960835200
#@\t2303424000
#
2272060800\t10\t# 1 Jan 1972
2287785600      11      # 1 Jul 1972
#h\t0 1 2 3 4
`;
const ENTRIES = [
  { at: reading("1972-01-01"), offset: 10 },
  { at: reading("1972-07-01"), offset: 11 },
];

test.each([
  ["as published", LIST],
  ["with CRLF", LIST.replaceAll("\n", "\r\n")],
  ["with CR", LIST.replaceAll("\n", "\r")],
  ["with a byte-order mark", `\ufeff${LIST}`],
  ["indented, with blank lines", LIST.replaceAll("\n", " \n\n  ")],
  ["with a web page's no-break spaces", LIST.replaceAll("\t", "\u00a0")],
])("a list %s is read, though it has expired", (_, text) => {
  expect(parseLeapSecondsList(text)).toEqual({ entries: ENTRIES, expires: reading("1972-12-29") });
});

test("only data lines are needed", () => {
  expect(parseLeapSecondsList("\ufeff2272060800 10\n2287785600 11#")).toStrictEqual({ entries: ENTRIES });
});

test.each(["2287785600", "2287785600 11 12", "2287785600,11", "2287785600 11.0", "Leap 1972 Jun 30", "<html>"])(
  "the line %j is refused, by number and position",
  (line) => {
    const parse = () => parseLeapSecondsList(`#\r\n2272060800 10\r\n${line}\r\n`);
    expect(parse).toThrow(timeError("parse", "line 3"));
    expect(parse).toThrow(expect.objectContaining({ position: 18 }));
  },
);

test.each([
  ["cut inside a number", "#\n2272060800 10\n2287785600 1", "line 3"],
  ["in Unix time", "63072000 10", "line 1"],
  ["with a line twice", "2272060800 10\n\n2272060800 10", "line 3"],
  ["with only comments", "# nothing\n", "no entries"],
])("a list %s is refused", (_, text, cause) => {
  expect(() => parseLeapSecondsList(text)).toThrow(timeError("invalid", cause));
});

test("a list is text of at most 1 MiB", () => {
  for (const filler of [" ", "\n"]) {
    expect(parseLeapSecondsList(LIST.padEnd(2 ** 20, filler)).entries).toEqual(ENTRIES);
  }
  expect(() => parseLeapSecondsList(`1${" ".repeat(1e6)}x`)).toThrow(timeError("parse"));
  expect(() => parseLeapSecondsList(LIST.padEnd(2 ** 20 + 1))).toThrow(timeError("out-of-range", "1 MiB"));
  expect(() => parseLeapSecondsList(Buffer.from(LIST))).toThrow(TypeError);
});
