import { nextTransition, type TimeZone, UTC } from "@orrery/chrono";
import { type DateTime, datetime, nowUtc } from "@orrery/datetime";
import { format, formatDuration } from "@orrery/format";
import { nanoseconds, seconds } from "@orrery/time";
import { byId, html, setText } from "../dom.ts";
import { Field } from "../field.ts";
import { readEarthZone } from "../reading/zone.ts";
import { wallClock } from "../wall-clock.ts";
import { drawOffsets, FIRST_YEAR, LAST_YEAR, markYear, yearAt } from "./offset-chart.ts";

/** Starts the chart of a zone's offsets, and the list of its changes in one year. */
export function startZoneHistory(): void {
  const name = new Field("charted");
  const chart = byId("chart", SVGSVGElement);
  const slider = byId("year", HTMLInputElement);
  /** The start of the chart, then every transition. */
  let history: DateTime[] = [];

  function chooseZone(): void {
    const zone = name.read(readEarthZone);
    if (!zone) return;
    history = historyOf(zone);
    drawOffsets(chart, history);
    const count = history.length === 2 ? "1 change" : `${history.length - 1} changes`;
    setText("chart-summary", `${zone.name}: ${count} from ${FIRST_YEAR} to ${LAST_YEAR}`);
    chooseYear();
  }

  function chooseYear(): void {
    const year = slider.valueAsNumber;
    markYear(chart, year);
    setText("year-shown", String(year));
    byId("changes", HTMLUListElement).replaceChildren(...changesIn(year, history).map((text) => html("li", {}, text)));
  }

  Object.assign(slider, { min: FIRST_YEAR, max: LAST_YEAR, value: nowUtc().year });
  slider.addEventListener("input", chooseYear);
  chart.addEventListener("click", ({ clientX }) => {
    slider.valueAsNumber = yearAt(chart, clientX);
    chooseYear();
  });
  name.watch(chooseZone);
}

function historyOf(zone: TimeZone): DateTime[] {
  const history: DateTime[] = [];
  let value: DateTime | undefined = datetime({ year: FIRST_YEAR }, zone, { disambiguation: "compatible" });
  for (; value && value.year <= LAST_YEAR; value = nextTransition(value)) history.push(value);
  return history;
}

function changesIn(year: number, history: readonly DateTime[]): string[] {
  const changes = history.slice(1).filter((change) => change.year === year);
  if (changes.length > 0) return changes.map(describe);
  const { zone } = history[0] as DateTime;
  return [`No change: ${wallClock(datetime({ year, month: 7 }, UTC), zone).detail} all year.`];
}

function describe(change: DateTime): string {
  const shift = seconds(change.offset - change.subtract(nanoseconds(1)).offset);
  const move =
    shift.sign === 0 ? "clocks stay" : `${shift.sign > 0 ? "forward" : "back"} ${formatDuration(shift.abs())}`;
  return `${format(change, "%-d %b")}: ${move}, to ${format(change, "%R")} ${wallClock(change, change.zone).detail}`;
}
