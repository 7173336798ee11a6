import { calendarDate, datetime, julian, timeOfDay, UTC } from "@orrery/datetime";
import { format, intlLocale, parse } from "@orrery/format";
import { describe, expect, test } from "vitest";
import { grove } from "../../../../tooling/testing/calendar.ts";
import { refusal } from "../../../../tooling/testing/refusal.ts";

const read = (text, layout, tag) => parse(text, layout, { locale: intlLocale(tag), defaultZone: UTC });

describe.each([
  [
    "ru",
    "января февраля марта апреля мая июня июля августа сентября октября ноября декабря",
    "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь",
  ],
  [
    "pl",
    "stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia",
    "styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień",
  ],
])("in %s", (tag, inDate, alone) => {
  const dates = Array.from({ length: 12 }, (_, i) => calendarDate(2024, i + 1, 8));
  const write = (layout) => dates.map((date) => format(date, layout, { locale: intlLocale(tag) }));

  test("a month has one form after a day, and another alone", () => {
    expect(write("%-d %B")).toEqual(inDate.split(" ").map((name) => `8 ${name}`));
    expect(write("%B %Y")).toEqual(alone.split(" ").map((name) => `${name} 2024`));
  });

  test("both are read, in any case, and with accents typed apart", () => {
    for (const names of [inDate, alone, inDate.toUpperCase(), alone.normalize("NFD")]) {
      const months = names.split(" ").map((name) => read(`8 ${name} 2024`, "%d %B %Y", tag).month);
      expect(months).toEqual(dates.map(({ month }) => month));
    }
  });
});

const TAGS =
  "am ar bg bn ca cs da de el en-GB es et eu fa fi fr ga he hi hr hu hy id is it ja ka kk ko lt lv mn nb nl pl pt ro ru sk sl sr sv sw ta th tr uk ur vi zh zh-TW";

test.each(TAGS.split(" "))("parsing undoes formatting in %s", (tag) => {
  for (let month = 1; month <= 12; month++) {
    const value = datetime({ year: 2024, month, day: 2 * month, hour: 2 * month - 1 }, UTC);
    for (const layout of ["%A %-d %B %Y %I %p", "%^a %d %^b %Y %P %l", "%B|%b|%^A|%^B|%Y %j %H %^p"]) {
      expect(`${read(format(value, layout, { locale: intlLocale(tag) }), layout, tag)}`).toBe(`${value}`);
    }
  }
});

test.each([
  ["de", calendarDate(2024, 3, 10), "%A, %-d. %^B", "Sonntag, 10. MÄRZ"],
  ["tr", calendarDate(2024, 4, 10), "%^B", "NİSAN"],
  ["ja", calendarDate(2024, 3, 10), "%B%-d日 %a", "3月10日 日"],
  ["ja", timeOfDay(15), "%p%-I時", "午後3時"],
  ["fa", calendarDate(2024, 3, 10), "%B", "مارس"],
  ["fr", calendarDate(2024, 3, 10, julian), "%B", "mars"],
  ["fr", calendarDate(1, 3, 10, grove), "%B", "Cedar"],
])("in %s, %s by %j is %s", (tag, value, layout, expected) => {
  expect(format(value, layout, { locale: intlLocale(tag) })).toBe(expected);
});

test("an abbreviation may lack its point", () => {
  expect(["févr.", "févr"].map((name) => read(`1 ${name} 2024`, "%d %b %Y", "fr").month)).toEqual([2, 2]);
});

test("a tag that is malformed or unknown is invalid, and never the host's language", () => {
  for (const tag of ["en_US", "", "zz"]) expect(refusal(() => intlLocale(tag))).toBe("invalid");
});
