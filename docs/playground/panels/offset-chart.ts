// Every position is a percentage, so the chart fits any width without redrawing and its text keeps its size.
import { type DateTime, daysInYear } from "@orrery/datetime";
import { svg } from "../dom.ts";

/** The first year drawn. */
export const FIRST_YEAR = 1900;

/** The last year drawn. */
export const LAST_YEAR = 2040;

const YEARS = LAST_YEAR + 1 - FIRST_YEAR;
const YEARS_A_TICK = 20;
const MOST_ROWS = 6;

type Scale = (value: number) => string;

const x: Scale = (year) => `${((year - FIRST_YEAR) / YEARS) * 100}%`;

/** Draws a zone's offset as steps. Each value of `history` holds until the next. */
export function drawOffsets(chart: SVGSVGElement, history: readonly DateTime[]): void {
  const hours = history.map(({ offset }) => offset / 3600);
  const low = Math.ceil(Math.min(...hours) - 1);
  const high = Math.floor(Math.max(...hours) + 1);
  const y: Scale = (hour) => `${((high - hour) / (high - low)) * 100}%`;
  const cursor = svg("rect", { class: "cursor", width: x(FIRST_YEAR + 1), height: "100%" });
  chart.replaceChildren(...hourAxis(low, high, y), ...yearAxis(), cursor, ...steps(history, y));
}

/** Moves the chart's cursor to a year. */
export function markYear(chart: SVGSVGElement, year: number): void {
  chart.querySelector(".cursor")?.setAttribute("x", x(year));
}

/** Returns the year under a point of the window. */
export function yearAt(chart: SVGSVGElement, clientX: number): number {
  const { left, width } = chart.getBoundingClientRect();
  return FIRST_YEAR + Math.floor(((clientX - left) / width) * YEARS);
}

function steps(history: readonly DateTime[], y: Scale): SVGElement[] {
  const startOf = (value: DateTime): string => x(value.year + (value.dayOfYear - 1) / daysInYear(value));
  return history.flatMap((value, index) => {
    const next = history[index + 1];
    const [x1, x2] = [startOf(value), next ? startOf(next) : "100%"];
    const level = y(value.offset / 3600);
    const tread = svg("line", { class: value.isDst ? "daylight" : "standard", x1, x2, y1: level, y2: level });
    return next ? [svg("line", { class: "riser", x1: x2, x2, y1: level, y2: y(next.offset / 3600) }), tread] : [tread];
  });
}

function hourAxis(low: number, high: number, y: Scale): SVGElement[] {
  const step = Math.ceil((high - low) / MOST_ROWS);
  return multiples(step, low, high).flatMap((hour) => [
    svg("line", { class: "grid", x2: "100%", y1: y(hour), y2: y(hour) }),
    svg(
      "text",
      { class: "hour", dx: -8, y: y(hour) },
      hour === 0 ? "UTC" : `${hour < 0 ? "−" : "+"}${Math.abs(hour)} h`,
    ),
  ]);
}

function yearAxis(): SVGElement[] {
  return multiples(YEARS_A_TICK, FIRST_YEAR, LAST_YEAR).map((year) =>
    svg("text", { class: "year", x: x(year), y: "100%", dy: 20 }, String(year)),
  );
}

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}
