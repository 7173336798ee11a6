import { createReadStream, fstatSync, type Stats, statSync } from "node:fs";
import { formatter } from "@orrery/format";
import { show } from "@orrery/time/internal";
import { readingOf } from "../arguments/when.ts";
import { readZone } from "../arguments/zone.ts";
import type { Job } from "../convert/converter.ts";
import { checkInputLayout } from "../convert/layout-finder.ts";
import { Report } from "../convert/report.ts";
import { rewriteBytes } from "../convert/rewrite-bytes.ts";
import { UsageError } from "../failure.ts";
import { isClosedPipe, type Streams, send } from "../output/streams.ts";
import type { ShowFlags } from "./show.ts";

/** The flags of `orrery convert`. */
export interface ConvertFlags extends ShowFlags {
  readonly inputLayout?: string;
  readonly year?: string;
}

/** `orrery convert [FILE]…`: copies text, with its timestamps rewritten. Returns the exit status. */
export async function convert(files: readonly string[], flags: ConvertFlags, streams: Streams): Promise<number> {
  const job = jobOf(flags);
  if (!files.length && streams.stdin.isTTY)
    throw new UsageError("give a FILE, pipe some text in, or pass - to type it");
  const report = new Report(streams.stderr);
  try {
    for (const file of files.length ? files : ["-"]) {
      for await (const bytes of rewriteBytes(read(file, streams, report), job, report)) {
        if (bytes.length) await send(streams.stdout, bytes);
      }
      report.end();
    }
    report.close();
  } catch (error) {
    report.erase();
    if (!isClosedPipe(error)) throw error;
  }
  return report.status;
}

function jobOf(flags: ConvertFlags): Job {
  const { to: [to, another] = [], inputLayout, layout, year } = flags;
  if (to === undefined || another !== undefined) throw new UsageError("convert needs one --to ZONE, such as --to UTC");
  if (year !== undefined && !/^\d{4}$/.test(year.trim())) {
    throw new UsageError(`--year takes four digits, not ${show(year.trim())}`);
  }
  if (inputLayout !== undefined) checkInputLayout(inputLayout);
  if (layout !== undefined) formatter(layout);
  const reading = readingOf(flags);
  return {
    ...reading,
    to: readZone(to, reading.zones),
    inputLayout,
    layout,
    year: year === undefined ? year : Number(year),
  };
}

/** Yields the bytes of a file, or of standard input for `-`. Where it cannot be read, it says so and ends. */
async function* read(file: string, { stdin, stdout, stderr }: Streams, report: Report): AsyncGenerator<Buffer> {
  report.begin(file === "-" ? undefined : file);
  try {
    const stats = file === "-" ? statsOf(stdin) : statSync(file);
    if (isSameFile(stats, statsOf(stdout))) throw new Error("it is also the output; write to another file");
    // Text that scrolls by on the terminal is progress enough, and a line drawn among it would spoil it.
    const showsProgress = stderr.isTTY && !stdout.isTTY && (stats?.isFile() || statsOf(stdout)?.isFile());
    let done = 0;
    for await (const chunk of file === "-" ? stdin : createReadStream(file)) {
      if (done === 0) report.glimpse(chunk);
      yield chunk;
      done += chunk.length;
      if (showsProgress) report.progress(done, stats?.isFile() ? stats.size : undefined);
    }
  } catch (error) {
    report.unreadable(error);
  }
}

function statsOf(stream: object): Stats | undefined {
  return "fd" in stream && typeof stream.fd === "number" ? fstatSync(stream.fd) : undefined;
}

/** `convert a.log >> a.log` would read its own output until the disk was full. */
function isSameFile(input: Stats | undefined, output: Stats | undefined): boolean {
  return input?.isFile() === true && input.ino !== 0 && input.ino === output?.ino && input.dev === output.dev;
}
