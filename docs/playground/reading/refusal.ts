import type { TimeError } from "@orrery/time";

/** One thing that ambiguous text could mean, as text that means nothing else. */
export interface Choice {
  readonly text: string;
  readonly meaning: string;
}

/** Where text went wrong. */
export interface Place {
  readonly text: string;
  readonly position: number;
}

/** Why text was not read, in words for the person who typed it. */
export class Refusal extends Error {
  readonly choices: readonly Choice[];
  readonly place: Place | undefined;

  constructor(message: string, choices: readonly Choice[] = [], place?: Place) {
    super(message);
    this.choices = choices;
    this.place = place;
  }
}

/** Returns whether Orrery threw this for a bad value. */
export function isTimeError(error: unknown): error is TimeError {
  return error instanceof Error && error.name === "TimeError";
}

/** Returns what `read` returns, or the `TimeError` that it throws. */
export function attempt<T>(read: () => T): T | TimeError {
  try {
    return read();
  } catch (error) {
    if (isTimeError(error)) return error;
    throw error;
  }
}

/** Rewords an error in reading `text`. Any error but a refusal or a `TimeError` is a bug, and is thrown again. */
export function asRefusal(error: unknown, text: string): Refusal {
  if (error instanceof Refusal) return error;
  if (!isTimeError(error)) throw error;
  const { position } = error;
  return new Refusal(explain(error), [], position === undefined ? undefined : { text, position });
}

/** Returns an error's cause as a sentence, without the quoted text or the advice on which option a program passes. */
export function explain({ message }: TimeError): string {
  const cause = message
    .replace(/ at position (\d+) of "(?:[^"\\]|\\.)*"/, (_, index: string) => ` at character\u00a0${Number(index) + 1}`)
    .replace(/; (?:pass|convert it|when parsing,) [^;]*$/, "");
  // A zone's name or a specifier may come first, and those keep their case.
  return `${cause.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase())}.`;
}
