import { intlZones, moment, nextTransition, previousTransition, tz } from "@orrery/chrono";
import { tzdb } from "@orrery/tzdb";
import { afterEach, describe, expect, test, vi } from "vitest";
import { changesOf } from "../../../../tooling/tzdata/zdump.ts";
import { reading } from "../fixtures/reading.ts";

afterEach(() => void vi.restoreAllMocks());

const unix = (text) => reading(text).sec;
const at = (text, name) => moment(reading(text), tz(name, intlZones));

/** Returns the first offset, and each change of offset. */
function offsets(zone, years) {
  return changesOf(zone, years)
    .filter((change, i, all) => change.offset !== all[i - 1]?.offset)
    .map(({ at, offset }) => ({ at, offset }));
}

// An engine's data may be older or newer than ours, so these are stretches of history that are long settled.
test.each([
  ["America/New_York", 1880, 2024],
  ["Europe/London", 1840, 1950],
  ["Africa/Monrovia", 1960, 1980],
  ["Australia/Lord_Howe", 1980, 2000],
  ["Pacific/Apia", 2010, 2013],
  ["Africa/Cairo", 2010, 2011],
  ["Africa/Casablanca", 2010, 2020],
  ["Europe/Paris", 2365, 2375],
  ["Australia/Sydney", 2765, 2775],
  ["America/New_York", 200_000, 200_002],
])("%s has the IANA offsets from %d to %d, changing on the same second", (name, from, to) => {
  expect(offsets(tz(name, intlZones), [from, to])).toEqual(offsets(tz(name, tzdb), [from, to]));
});

test.each([
  ["America/Boa_Vista", "2000-10-08T04:00", "2000-10-15T03:00"],
  ["America/Noronha", "2000-10-08T02:00", "2000-10-15T01:00"],
  ["America/Recife", "2000-10-08T03:00", "2000-10-15T02:00"],
])("the one week of summer time in %s is found from both sides", (name, start, end) => {
  expect(nextTransition(at("2000-06-01", name))).toEqual(at(start, name));
  expect(previousTransition(at("2001-01-01", name))).toEqual(at(end, name));
  expect(previousTransition(at(end, name))).toEqual(at(start, name));
});

test("that week is found wherever it falls between two samples", async () => {
  const { prototype } = Intl.DateTimeFormat;
  const realFormat = Object.getOwnPropertyDescriptor(prototype, "format").get;
  for (let delay = 0; delay < 16 * 86400; delay += 86400) {
    vi.spyOn(prototype, "format", "get").mockImplementation(function () {
      return (ms) => realFormat.call(this)(ms - delay * 1000);
    });
    // A fresh copy has sampled nothing yet.
    vi.resetModules();
    const zone = (await import("@orrery/chrono")).intlZones.get("America/Recife");
    const found = nextTransition(moment(reading("2000-06-01"), zone));
    expect(found?.instant.sec).toBe(unix("2000-10-08T03:00") + delay);
  }
});

test("a search ends where there is no transition, and reaches one from any distance", () => {
  expect(nextTransition(at("2000-01-01", "Asia/Tokyo"))).toBeUndefined();
  expect(previousTransition(at("1880-01-01", "Asia/Tokyo"))).toBeUndefined();
  expect(nextTransition(at("-200000-01-01", "Asia/Tokyo"))).toEqual(at("1887-12-31T15:00", "Asia/Tokyo"));
  expect(previousTransition(at("+200000-01-01", "Asia/Tokyo"))).toEqual(at("1951-09-08T15:00", "Asia/Tokyo"));
});

test("lookups go on past the ends of Date", () => {
  const zone = tz("America/New_York", intlZones);
  const cycles = 2000 * 146097 * 86400;
  const secs = [-cycles, unix("2024-01-15") + cycles, unix("2024-07-15") + cycles];
  expect(secs.map((sec) => zone.observanceAt(sec).offset)).toEqual([-17762, -18000, -14400]);
});

test("the abbreviation is a familiar one where Intl has it, and else numeric", () => {
  expect(at("2024-07-01", "America/New_York")).toMatchObject({ abbreviation: "EDT", isDst: true });
  expect(at("2024-01-01", "America/New_York")).toMatchObject({ abbreviation: "EST", isDst: false });
  expect(at("2024-01-01", "Asia/Kathmandu").abbreviation).toBe("+0545");
  expect(at("2024-01-01", "America/Sao_Paulo").abbreviation).toBe("-03");
});

test("every IANA name that Intl knows keeps its own spelling, from any letter case", () => {
  const known = tzdb.names().filter((name) => intlZones.get(name));
  expect(known.length).toBeGreaterThan(590);
  expect(known.map((name) => intlZones.get(name.toLowerCase()).name)).toEqual(known);
});

test("every name that it lists can be had", () => {
  const names = intlZones.names();
  expect(names).toContain("Europe/Paris");
  expect(names.map((name) => intlZones.get(name)?.name)).toEqual(names);
});

test.each(["BST", "IST", "PST", "SystemV/EST5", "+0100"])("%s, which only ICU takes for a zone, is unknown", (name) => {
  expect(intlZones.get(name)).toBeUndefined();
});

describe("what it keeps is bounded:", () => {
  test("zones", () => {
    const name = "America/Argentina/Rio_Gallegos";
    const first = intlZones.get(name);
    for (let bits = 0; bits < 1100; bits++) {
      intlZones.get(name.replace(/./g, (letter, i) => ((bits >> i) & 1 ? letter.toUpperCase() : letter.toLowerCase())));
    }
    expect(intlZones.get(name)).not.toBe(first);
  });

  test("offsets", () => {
    const zone = tz("Etc/GMT+3", intlZones);
    const asksIntl = () => {
      const spy = vi.spyOn(Intl.DateTimeFormat.prototype, "format", "get");
      zone.observanceAt(0);
      const { length } = spy.mock.calls;
      spy.mockRestore();
      return length > 0;
    };
    expect([asksIntl(), asksIntl()]).toEqual([true, false]);
    for (let year = 1; year < 4200; year++) zone.observanceAt(year * 365 * 86400);
    expect(asksIntl()).toBe(true);
  });
});

describe("sampling relies on the IANA database, where", () => {
  const histories = tzdb.names().map((name) => ({ name, all: offsets(tz(name, tzdb), [1500, 2130]) }));
  const breaking = (isBad) =>
    histories.filter(({ all }) => all.some((change, i) => i > 0 && isBad(change, all[i - 1], all[i + 1])));

  test("no offset changes before 1840", () => {
    expect(breaking(({ at }) => at < unix("1840-01-01"))).toEqual([]);
  });

  test("no offset lasts under three and a half days", () => {
    expect(breaking((change, before) => change.at - before.at < 3.5 * 86400)).toEqual([]);
  });

  test("after 2090 every change comes back within 400 days", () => {
    const isLate = ({ at }) => at >= unix("2090-01-01") && at < unix("2128-01-01");
    expect(breaking((change, _, after) => isLate(change) && !(after?.at - change.at < 400 * 86400))).toEqual([]);
  });
});
