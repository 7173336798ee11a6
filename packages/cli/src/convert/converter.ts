import { fixedZone, type TimeZone } from "@orrery/chrono";
import { isOnUtc } from "@orrery/chrono/internal";
import type { DateTime, Draft } from "@orrery/datetime";
import { type ReadContext, readContext, realizeIn } from "@orrery/datetime/internal";
import { formatRfc3339 } from "@orrery/format";
import { martianBusiness } from "@orrery/mbc";
import type { Reading } from "../arguments/when.ts";
import { attempt, causeOf, isTimeError } from "../failure.ts";
import { formatLabel, type Label, labelIn, labelText, leapSecondAfter } from "../leap-second.ts";
import type { Encoding } from "./encoding.ts";
import { plainlyIn } from "./plain.ts";
import type { Stamp } from "./stamp.ts";
import type { Years } from "./years.ts";

/** What `convert` was asked to do. */
export interface Job extends Reading {
  readonly to: TimeZone;
  readonly inputLayout: string | undefined;
  readonly layout: string | undefined;
  /** The years of timestamps that have none. They run on from one file to the next. */
  readonly years: Years | undefined;
}

/** Converts the timestamps of one file, in order. */
export class Converter {
  private readonly job: Job;
  private readonly encoding: Encoding;
  private readonly onEarth: ReadContext;
  private readonly onMars: ReadContext;

  constructor(job: Job, encoding: Encoding) {
    this.job = job;
    this.encoding = encoding;
    this.onEarth = readContext({ defaultZone: job.from, zones: job.zones, disambiguation: job.disambiguation });
    this.onMars = { ...this.onEarth, calendar: martianBusiness };
  }

  /** Returns what to put in a timestamp's place. Where it must stay, this sets its `doubt` and returns `undefined`. */
  convert(stamp: Stamp): string | undefined {
    if (lacksYear(stamp.draft)) this.giveYear(stamp);
    if (stamp.doubt !== undefined) return undefined;
    try {
      return this.write(this.label(stamp), stamp.fraction);
    } catch (error) {
      if (!isTimeError(error)) throw error;
      stamp.doubt = causeOf(error);
      return undefined;
    }
  }

  private giveYear(stamp: Stamp): void {
    const { draft } = stamp;
    const { years } = this.job;
    draft.year =
      draft.month && draft.day ? years?.[stamp.isInMessage ? "near" : "next"](draft.month, draft.day) : years?.current;
    if (draft.year !== undefined) return;
    stamp.doubt ??= years
      ? "it is months from the timestamp before it, so its year is unclear; convert each year by itself"
      : "it has no year; pass --year N";
  }

  private label(stamp: Stamp): Label {
    const { from, to, inputLayout } = this.job;
    const plain = inputLayout === undefined ? plainlyIn(to, stamp.draft, from) : undefined;
    if (plain) return { value: plain, isLeap: false };
    const value = this.realize(stamp);
    return labelIn(stamp.draft.second === 60 ? leapSecondAfter(value) : value, to);
  }

  private realize({ draft, mailOffset }: Stamp): DateTime {
    if (mailOffset === undefined) return this.realizeDraft(draft);
    // CST is in China where --from says so.
    const inOwnZone = this.job.from && attempt(() => this.realizeDraft(draft));
    return inOwnZone ?? this.realizeDraft({ ...draft, abbreviation: undefined, zone: fixedZone(mailOffset) });
  }

  private realizeDraft(draft: Draft): DateTime {
    const zone = draft.zone ?? (draft.zoneName === undefined ? this.job.from : undefined);
    // An offset that is written to the minute may be a zone's, rounded.
    return realizeIn(draft, zone?.timescale.body === "mars" ? this.onMars : this.onEarth, Math.round);
  }

  private write(label: Label, fraction: string): string {
    const { layout, to } = this.job;
    if (layout !== undefined || !isOnUtc(to)) return this.encoding.fromText(formatLabel(label, layout));
    const text = labelText(label, (value) => formatRfc3339(value, { digits: Math.min(fraction.length, 9) }));
    // No offset touches the digits past nanoseconds.
    return fraction.length > 9 ? text.replace(/\.\d{9}/, `$&${fraction.slice(9)}`) : text;
  }
}

function lacksYear({ year, epochSecond, isoWeekYear }: Draft): boolean {
  return year === undefined && epochSecond === undefined && isoWeekYear === undefined;
}
