import { formatter } from "@orrery/format";
import { show } from "@orrery/time/internal";
import { readingOf } from "../arguments/when.ts";
import { readZone } from "../arguments/zone.ts";
import type { Job } from "../convert/converter.ts";
import { readInput } from "../convert/input.ts";
import { checkInputLayout } from "../convert/layout-finder.ts";
import { Report } from "../convert/report.ts";
import { rewriteBytes } from "../convert/rewrite-bytes.ts";
import { Years } from "../convert/years.ts";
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
      for await (const bytes of rewriteBytes(readInput(file, streams, report), job, report)) {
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
    years: year === undefined ? undefined : new Years(Number(year)),
  };
}
