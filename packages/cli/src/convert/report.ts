import { BAD_INPUT, causeOf, WRONG_CALL } from "../failure.ts";
import { type Output, tell } from "../output/streams.ts";
import { counted } from "../output/table.ts";
import { encodingOf } from "./encoding.ts";
import type { Tally } from "./rewriter.ts";

/** How many refused timestamps are described. */
const SHOWN = 5;

/** How long a file takes before its progress shows, and how often that is redrawn, in milliseconds. */
const [PATIENCE, REDRAW] = [1000, 200];

/** What `convert` says on standard error: progress, the first few problems, and a count. */
export class Report implements Tally {
  converted = 0;
  /** The exit status so far. */
  status = 0;
  private readonly stderr: Output;
  private refused = 0;
  private file: string | undefined;
  private foundBefore = 0;
  /** Whether the file looks like no text that can be searched; `undefined` while it has shown no bytes. */
  private isBinary: boolean | undefined;
  private nextDraw = 0;
  private isDrawn = false;

  constructor(stderr: Output) {
    this.stderr = stderr;
  }

  /** Starts on a file, or with no name on standard input. */
  begin(file: string | undefined): void {
    this.file = file;
    this.isBinary = undefined;
    this.foundBefore = this.converted + this.refused;
    this.nextDraw = performance.now() + PATIENCE;
  }

  /** Sees the file's first bytes. */
  glimpse(chunk: Buffer): void {
    this.isBinary = chunk.includes(0) && (encodingOf(chunk).unitSize === 1 || chunk.includes("\0\0\0"));
  }

  refuse(describe: Parameters<Tally["refuse"]>[0]): void {
    this.status ||= BAD_INPUT;
    if (++this.refused > SHOWN) return;
    const { line, text, cause } = describe();
    const place = this.file === undefined ? `line ${line}` : `${this.file}, line ${line}`;
    this.say(`${place}: "${text.replace(/[^ -~]+/g, " ")}": ${cause}`);
  }

  /** Shows how far the file has got, once it has taken a while. */
  progress(done: number, size: number | undefined): void {
    if (performance.now() < this.nextDraw) return;
    this.nextDraw = performance.now() + REDRAW;
    const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
    const amount = size && done <= size ? `${Math.floor((done / size) * 100)}% of ${megabytes(size)}` : megabytes(done);
    tell(this.stderr, `\r${amount}, ${counted(this.converted, "timestamp")}\x1b[K`);
    this.isDrawn = true;
  }

  /** Ends a file. One that had text but no timestamp was most likely not understood, which must not pass in silence. */
  end(): void {
    if (this.isBinary === undefined || this.converted + this.refused > this.foundBefore) return;
    const advice = this.isBinary
      ? "it is compressed, binary, UTF-32, or UTF-16 with no byte-order mark"
      : 'describe them with --input-layout, such as "%d/%m/%Y %H:%M"';
    this.say(`found no timestamps in ${this.file ?? "the input"}; ${advice}`);
  }

  /** Tells of a file that could not be read. */
  unreadable(error: unknown): void {
    this.status = WRONG_CALL;
    this.say(`cannot read ${this.file ?? "the input"}: ${causeOf(error)}`);
  }

  /** Ends the run with the count. */
  close(): void {
    const total = counted(this.converted + this.refused, "timestamp");
    if (this.refused) this.say(`${this.refused} of ${total} could not be converted, and stayed the same`);
    else this.erase();
  }

  /** Takes the progress line off the terminal. */
  erase(): void {
    if (this.isDrawn) tell(this.stderr, "\r\x1b[K");
    this.isDrawn = false;
  }

  private say(message: string): void {
    this.erase();
    tell(this.stderr, `orrery: ${message}\n`);
  }
}
