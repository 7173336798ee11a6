import type { Readable, Writable } from "node:stream";

/** A stream that may be a terminal. */
export type Output = Writable & { readonly isTTY?: boolean };

/** The standard streams, as `process` has them. */
export interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
}

/** Writes, and waits until the stream has taken it all, so that a slow reader holds the writer back. */
export function send(output: Output, data: string | Uint8Array): Promise<void> {
  // The callback gets any error. With no listener, Node would throw it as well.
  if (!output.listeners("error").includes(ignore)) output.on("error", ignore);
  return new Promise((resolve, reject) => output.write(data, (error) => (error ? reject(error) : resolve())));
}

/** Writes something that is not worth failing for, such as a message about another failure. */
export function tell(output: Output, text: string): void {
  send(output, text).catch(ignore);
}

/** Returns whether an error says that the reader has gone, as `head` does when it has enough. */
export function isClosedPipe(error: unknown): boolean {
  return ["EPIPE", "ECONNRESET", "EOF"].includes((error as NodeJS.ErrnoException).code ?? "");
}

function ignore(): void {}
