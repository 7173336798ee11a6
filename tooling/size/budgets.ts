/** An import whose size is watched. */
export interface Budget {
  readonly name: string;
  /** The whole app. */
  readonly source: string;
  /** The most gzipped bytes that it should take. */
  readonly target: number;
  /** Where the target is not met, the most that CI lets it take, so that it cannot grow unseen. */
  readonly ceiling?: number;
}

/** Every watched import. */
export const BUDGETS: readonly Budget[] = [
  {
    name: "`parseIso`, `tz`, `reckon` and `format`",
    source: 'export { reckon, tz } from "@orrery/datetime"; export { format, parseIso } from "@orrery/format";',
    target: 8300,
    ceiling: 12800,
  },
  { name: "`realtime` and `hours`", source: 'export { hours, realtime } from "@orrery/time";', target: 1500 },
  { name: "`convert`, `utc` and `gps`", source: 'export { convert, gps, utc } from "@orrery/chrono";', target: 2500 },
  {
    name: "one zone from `tzdb` (Asia/Hebron, the largest)",
    source: 'export { Asia_Hebron } from "@orrery/tzdb";',
    target: 5000,
  },
  { name: "all of `tzdb`", source: 'export { tzdb } from "@orrery/tzdb";', target: 85000 },
];
