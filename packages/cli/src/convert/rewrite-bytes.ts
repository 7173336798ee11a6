import { Converter, type Job } from "./converter.ts";
import { type Encoding, encodingOf } from "./encoding.ts";
import { KnownFinder } from "./known-finder.ts";
import { LayoutFinder } from "./layout-finder.ts";
import { Rewriter, type Tally } from "./rewriter.ts";

/**
 * Rewrites the timestamps in one file's bytes. It asks for a chunk only when the result of the last has been taken,
 * and each result is good until the next is asked for.
 */
export async function* rewriteBytes(chunks: AsyncIterable<Buffer>, job: Job, tally: Tally): AsyncGenerator<Buffer> {
  let file: { readonly unitSize: number; readonly push: Push } | undefined;
  /** Half a code unit, or a first byte that may be half a byte-order mark. */
  let odd: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = odd.length ? Buffer.concat([odd, chunk]) : chunk;
    if (!file && bytes.length > 1) {
      const encoding = encodingOf(bytes);
      file = { unitSize: encoding.unitSize, push: pusher(encoding, job, tally) };
    }
    const whole = file ? bytes.length - (bytes.length % file.unitSize) : 0;
    odd = Buffer.from(bytes.subarray(whole));
    if (file) yield file.push(bytes.subarray(0, whole), false);
  }
  if (file) yield file.push(Buffer.alloc(0), true);
  yield odd;
}

/** Does for whole code units what `Rewriter.push` does for text. */
type Push = (bytes: Buffer, isLast: boolean) => Buffer;

function pusher(encoding: Encoding, job: Job, tally: Tally): Push {
  const finder =
    job.inputLayout === undefined ? new KnownFinder(job) : new LayoutFinder(job.inputLayout, job, encoding);
  const rewriter = new Rewriter(finder, new Converter(job, encoding), tally);
  let room = Buffer.alloc(0);
  return (bytes, isLast) => {
    const units = rewriter.push(encoding.toUnits(bytes), isLast);
    const size = units.length * encoding.unitSize;
    if (size > room.length) room = Buffer.allocUnsafe(2 * size);
    return encoding.toBytes(units, room);
  };
}
