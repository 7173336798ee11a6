import { GPS, MTC, TAI, type TimeZone, toGpsWeek, UTC } from "@orrery/chrono";
import { type DateTime, nowUtc } from "@orrery/datetime";
import { marsSolDate } from "@orrery/mbc";
import { byId, setText } from "../dom.ts";
import { wallClock } from "../wall-clock.ts";

/** A Martian second drifts against ours, so no one moment in the second suits every clock. */
const TICK_MS = 100;

/** Starts the five clocks, and their pause button. */
export function startClocks(home: TimeZone): void {
  const pause = byId("pause", HTMLButtonElement);
  let isPaused = false;
  pause.addEventListener("click", () => {
    isPaused = !isPaused;
    pause.textContent = isPaused ? "Resume" : "Pause";
    pause.ariaLabel = `${pause.textContent} clocks`;
  });

  setText("local-name", home.name);
  draw(nowUtc(), home);
  setInterval(() => {
    if (!isPaused && !document.hidden) draw(nowUtc(), home);
  }, TICK_MS);
}

function draw(now: DateTime, home: TimeZone): void {
  const lead = (zone: TimeZone): string => `UTC + ${now.instant.until(now.in(zone).instant).total("second")} s`;
  const show = (id: string, zone: TimeZone, note: string): void => {
    const { time, date } = wallClock(now, zone);
    setText(`${id}-time`, time);
    setText(`${id}-date`, date);
    setText(`${id}-note`, note);
  };
  show("local", home, wallClock(now, home).detail);
  show("utc", UTC, `Unix ${now.instant.sec}`);
  show("tai", TAI, lead(TAI));
  show("gps", GPS, `${lead(GPS)}, week ${toGpsWeek(now).week}`);
  show("mars", MTC, `Sol Date ${Math.floor(marsSolDate(now))}`);
}
