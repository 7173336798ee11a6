/** Places are counted as if every month had 31 days, which is close enough to tell how far apart two are. */
const YEAR = 12 * 31;

/** How many days out of order a line may be. */
const DISORDER = 31;

/** A step back of this many days or more is a step on, over New Year. */
const TURN = 5 * 31;

/** Gives years to the timestamps of a log that has none: December to January moves on, and a straggler moves back. */
export class Years {
  /** The year of the latest line. */
  current: number;
  private first: number | undefined;
  private latest = 0;

  /** Starts with the year of the first timestamp. */
  constructor(year: number) {
    this.current = year;
  }

  /** Returns the year of the next line, or `undefined` where it may as well be months back as months on. */
  next(month: number, day: number): number | undefined {
    const place = this.placeOf(month, day);
    this.first ??= place;
    const back = this.latest - place;
    if (back > DISORDER) return back >= TURN ? this.settle(place, 1) : undefined;
    // A leap ahead that would land before the log began, were it a step back, is a quiet spell.
    if (-back > YEAR / 2 && place - YEAR >= this.first - 1) {
      return back + YEAR <= DISORDER ? this.settle(place, -1) : undefined;
    }
    return this.settle(place, 0);
  }

  /** Returns the year that puts a date within a message nearest to its line. It does not move the log on. */
  near(month: number, day: number): number {
    return this.current + (this.first === undefined ? 0 : Math.round((this.latest - this.placeOf(month, day)) / YEAR));
  }

  private placeOf(month: number, day: number): number {
    return this.current * YEAR + (month - 1) * 31 + day;
  }

  private settle(place: number, years: number): number {
    this.latest = place + years * YEAR;
    this.current += years;
    return this.current;
  }
}
