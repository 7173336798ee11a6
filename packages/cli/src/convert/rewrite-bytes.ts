import { Converter, type Job } from "./converter.ts";
import { type Encoding, encodingOf } from "./encoding.ts";
import { KnownFinder } from "./known-finder.ts";
import { LayoutFinder } from "./layout-finder.ts";
import { Rewriter, type Tally } from "./rewriter.ts";

/** Rewrites the timestamps in one file's bytes. It reads a chunk only when the result of the last has been taken. */
export async function* rewriteBytes(chunks: AsyncIterable<Buffer>, job: Job, tally: Tally): AsyncGenerator<Buffer> {
  let file: { readonly encoding: Encoding; readonly rewriter: Rewriter } | undefined;
  /** Half a code unit, or a first byte that may be half a byte-order mark. */
  let odd: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = odd.length ? Buffer.concat([odd, chunk]) : chunk;
    if (bytes.length > 1) file ??= begin(encodingOf(bytes), job, tally);
    const whole = file ? bytes.length - (bytes.length % file.encoding.unitSize) : 0;
    odd = Buffer.from(bytes.subarray(whole));
    if (file) yield file.encoding.toBytes(file.rewriter.push(file.encoding.toUnits(bytes.subarray(0, whole)), false));
  }
  if (file) yield file.encoding.toBytes(file.rewriter.push("", true));
  yield odd;
}

function begin(encoding: Encoding, job: Job, tally: Tally): { encoding: Encoding; rewriter: Rewriter } {
  const finder =
    job.inputLayout === undefined ? new KnownFinder(job) : new LayoutFinder(job.inputLayout, job, encoding);
  return { encoding, rewriter: new Rewriter(finder, new Converter(job, encoding), tally) };
}
