import { UTC } from "@orrery/chrono";
import { type DateTime, type Draft, nowUtc, realize } from "@orrery/datetime";
import { checkDateTime } from "@orrery/datetime/internal";
import { checkText, modulo } from "@orrery/time/internal";
import { format } from "../layout/format.ts";
import { parseInto } from "../layout/parse.ts";
import { writableInUtc } from "./writable.ts";

const IMF_FIXDATE = "%a, %d %b %Y %T GMT";
const RFC_850 = "%a, %d-%b-%Y %T GMT";
const ASCTIME = "%a %b %e %T %Y";

/**
 * Reads an HTTP date in any of its three forms (RFC 9110, section 5.6.7), into UTC.
 *
 * A two-digit year is the latest with those digits that is no more than 50 years from now, as the RFC says.
 *
 * @example
 * parseHttpDate("Sun, 06 Nov 1994 08:49:37 GMT"); // 1994-11-06T08:49:37Z
 * parseHttpDate("Sun Nov  6 08:49:37 1994"); // 1994-11-06T08:49:37Z
 */
export function parseHttpDate(text: string): DateTime {
  const layout = !checkText(text, "the text").includes(",") ? ASCTIME : text.includes("-") ? RFC_850 : IMF_FIXDATE;
  const draft = parseInto({}, text, layout);
  if (!/\d{3}/.test(text)) draft.year = fullYear(draft);
  return realize(draft, { defaultZone: UTC });
}

function fullYear({ year = 0, month = 0, day = 0 }: Draft): number {
  const today = nowUtc();
  const isLaterInYear = (month - today.month || day - today.day) > 0;
  const latest = today.year + (isLaterInYear ? 49 : 50);
  return latest - modulo(latest - year, 100);
}

/**
 * Writes an HTTP date, which is always in UTC. A year outside 0 to 9999 is `"out-of-range"`.
 *
 * @example
 * formatHttpDate(parseIso("1994-11-06T09:49:37+01:00")); // "Sun, 06 Nov 1994 08:49:37 GMT"
 */
export function formatHttpDate(value: DateTime): string {
  return format(writableInUtc(checkDateTime(value), "an HTTP date"), IMF_FIXDATE);
}
