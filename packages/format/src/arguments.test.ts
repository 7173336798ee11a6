import { UTC } from "@orrery/chrono";
import { datetime, gregorian } from "@orrery/datetime";
import * as api from "@orrery/format";
import { hours } from "@orrery/time";
import { tzdb } from "@orrery/tzdb";
import { testArguments } from "../../../tooling/testing/arguments.ts";

const value = datetime({ year: 2024 }, UTC);
const text = "2024-01-01T00:00:00Z";
const options = { defaultZone: UTC, zones: tzdb, calendar: gregorian, disambiguation: "later" };
const locale = api.intlLocale("fr");

testArguments(api, {
  format: [value, "%F", { locale }],
  formatDuration: [hours(1)],
  formatHttpDate: [value],
  formatInto: [new Uint8Array(16), 0, value, "%F"],
  formatLocalized: [value, "en"],
  formatPeriod: [{ days: 1 }],
  formatRelative: [value, value, "en"],
  formatRfc2822: [value],
  formatRfc3339: [value, { digits: 3 }],
  formatter: ["%F", { locale }],
  formatUtcLabel: [value],
  intlLocale: ["fr"],
  parse: ["01-01 Japan", "%m-%d %L", { ...options, locale, defaults: { year: 2024 } }],
  parseDate: ["2024-01-01", { calendar: gregorian }],
  parseDuration: ["1h"],
  parseEpochSeconds: ["1"],
  parseHttpDate: ["Mon, 01 Jan 2024 00:00:00 GMT"],
  parseInto: [{}, "%", "%%"],
  parseIso: [`${text}[Japan]`, { ...options, offsetConflict: "use" }],
  parsePeriod: ["P1D"],
  parser: ["%F", { defaultZone: UTC, locale, defaults: { hour: 1 } }],
  parseRfc2822: ["1 Jan 2024 00:00 GMT", { checkWeekday: false }],
  parseRfc3339: [text],
  parseTime: ["09:30"],
  parseUtcLabel: [text],
});
