import { UTC } from "@orrery/chrono";
import { type DateTime, fromMoment, reckon, series, startOfNext, truncate } from "@orrery/datetime";
import { format } from "@orrery/format";
import * as mbc from "@orrery/mbc";
import { byId, html, setText } from "../dom.ts";

const SEASONS: readonly string[] = ["Spring", "Summer", "Autumn", "Winter"];

/** Starts the Martian month, which follows today until the user turns its pages. */
export function startMarsMonth(): void {
  let monthsAway = 0;
  let drawnOn: number;

  function draw(): void {
    const today = mbc.now();
    drawnOn = today.epochDay;
    drawMonth(reckon(truncate(today, "month"), { months: monthsAway }), today);
  }

  function tick(): void {
    const now = mbc.now();
    drawFacts(now);
    if (now.epochDay !== drawnOn) draw();
  }

  const turnTo = (id: string, months: () => number): void =>
    byId(id, HTMLButtonElement).addEventListener("click", () => {
      monthsAway = months();
      draw();
    });
  turnTo("previous-month", () => monthsAway - 1);
  turnTo("this-month", () => 0);
  turnTo("next-month", () => monthsAway + 1);

  const { weekdays, shortWeekdays } = mbc.martianBusiness.names;
  byId("weekdays", HTMLTableRowElement).append(
    ...weekdays.map((abbr, index) => html("th", { scope: "col", abbr }, shortWeekdays[index] ?? abbr)),
  );
  tick();
  setInterval(tick, 1000);
}

function drawMonth(first: DateTime, today: DateTime): void {
  const weeks = [...series(first, { weeks: 1 }, { end: startOfNext(first, "month") })].map((monsol) =>
    html("tr", {}, ...[...series(monsol, { days: 1 }, { count: 7 })].map((sol) => cell(sol, today))),
  );
  setText("month-name", format(first, "%B %-Y"));
  byId("sols", HTMLTableSectionElement).replaceChildren(...weeks);
}

function cell(sol: DateTime, today: DateTime): HTMLElement {
  const mark = sol.epochDay === today.epochDay ? { "aria-current": "date" } : {};
  return html("td", mark, String(mbc.sol(sol)), " ", html("small", {}, format(fromMoment(sol, UTC), "%-d %b")));
}

function drawFacts(now: DateTime): void {
  const longitude = Math.floor(mbc.solarLongitude(now));
  setText("season", `${SEASONS[Math.floor(longitude / 90)]}, Ls ${longitude}°`);
  setText("curiosity", `Sol ${mbc.missionTime(now, mbc.CURIOSITY).sol}`);
  setText("perseverance", `Sol ${mbc.missionTime(now, mbc.PERSEVERANCE).sol}`);
}
