// Seeded logs for the command's benchmark. They are made with Date alone.

/** Writes one line of a log, given its time as `2024-03-10T07:00:00.000Z` and as `Sun, 10 Mar 2024 07:00:00 GMT`. */
type Line = (iso: string, http: string, id: number) => string;

/** The kinds of log. */
export const LOGS: Readonly<Record<"bare" | "iso" | "log4j" | "apache" | "syslog", Line>> = {
  bare: (iso) => `${iso.slice(0, 19)}Z`,
  iso: (iso, _, id) => `${iso} INFO  [worker-3] GET /api/items/${id} from 192.0.2.44:5012 took 12 ms`,
  log4j: (iso, _, id) => `${iso.slice(0, 10)} ${iso.slice(11, 23).replace(".", ",")} WARN  [main] retrying job ${id}`,
  apache: (_, http, id) =>
    `192.0.2.1 - - [${http.slice(5, 16).replaceAll(" ", "/")}:${http.slice(17, 25)} -0700] "GET /${id} HTTP/1.1" 200 2326`,
  syslog: (_, http, id) =>
    `${http.slice(8, 11)} ${http.slice(5, 7).replace(/^0/, " ")} ${http.slice(17, 25)} web1 sshd[${id}]: session opened`,
};

/** The year in which every log starts. */
export const FIRST_YEAR = 2024;

/** Yields a log in blocks of 10,000 lines. They are up to a minute apart, so a million span a year. */
export function* blocksOf(line: Line, lines: number): Generator<string> {
  let state = 1609;
  let ms = Date.UTC(FIRST_YEAR, 0, 1);
  for (let done = 0; done < lines; done += 10_000) {
    yield Array.from({ length: Math.min(10_000, lines - done) }, () => {
      state = (state * 48271) % 2147483647;
      ms += state % 60_000;
      const date = new Date(ms);
      return `${line(date.toISOString(), date.toUTCString(), state % 9973)}\n`;
    }).join("");
  }
}
