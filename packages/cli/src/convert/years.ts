/** Places are counted as if every month had 31 days, which is close enough to tell how far apart two are. */
const YEAR = 12 * 31;

/** How many days out of order a line may be, and still be taken back over New Year. */
const DISORDER = 31;

/**
 * Gives years to the timestamps of a log that has none. Each gets the year that puts it nearest to the one before,
 * so December to January moves on, and a straggler from December moves back.
 */
export class Years {
  /** The year of the latest timestamp. */
  current: number;
  private first: number | undefined;
  private latest = 0;

  /** Starts with the year of the first timestamp. */
  constructor(year: number) {
    this.current = year;
  }

  /** Returns the next timestamp's year, or `undefined` where it may as well be months back as months on. */
  next(month: number, day: number): number | undefined {
    const place = this.current * YEAR + (month - 1) * 31 + day;
    if (this.first === undefined) this.first = place;
    else if (this.latest - place > YEAR / 2) return this.settle(place, 1);
    // A leap ahead that would land before the log began, were it a step back, is a quiet spell.
    else if (place - this.latest > YEAR / 2 && place - YEAR >= this.first - 1) {
      return this.latest - (place - YEAR) <= DISORDER ? this.settle(place, -1) : undefined;
    }
    return this.settle(place, 0);
  }

  private settle(place: number, years: number): number {
    this.latest = place + years * YEAR;
    this.current += years;
    return this.current;
  }
}
