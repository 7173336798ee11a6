import { isDigit, isLetter } from "@orrery/time/internal";

/**
 * A place in a piece of a file. Patterns tell a timestamp's shape, and a cursor then picks its numbers out, since
 * capturing each one would cost more than converting it.
 */
export class Cursor {
  readonly text: string;
  position: number;

  constructor(text: string, position: number) {
    this.text = text;
    this.position = position;
  }

  /** Returns the code of the next character, or of one further on; −1 past the end. */
  peek(ahead: number = 0): number {
    const index = this.position + ahead;
    return index < this.text.length ? this.text.charCodeAt(index) : -1;
  }

  /** Returns whether a sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.text);
  }

  /** Steps over what a sticky pattern matches here, and returns whether it does. */
  skip(pattern: RegExp): boolean {
    if (!this.sees(pattern)) return false;
    this.position = pattern.lastIndex;
    return true;
  }

  /** Steps over what a sticky pattern matches here, and returns the match. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  /** Steps to the next digit, which must exist, and reads a number of at most so many digits. */
  number(maxDigits: number): number {
    const { text } = this;
    let index = this.position;
    let value = 0;
    for (let count = 0; count < maxDigits && index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (isDigit(code)) {
        value = value * 10 + code - 48;
        count++;
      } else if (count) {
        break;
      }
    }
    this.position = index;
    return value;
  }

  /** Steps to the next letter, which must exist, and reads a word. Returns what a table of {@link wordKey}s has for it. */
  word<T>(table: ReadonlyMap<number, T>): T | undefined {
    while (!isLetter(this.peek())) this.position++;
    const start = this.position;
    while (isLetter(this.peek())) this.position++;
    return table.get(wordKey(this.text, start, this.position));
  }
}

/** Packs a word of up to ten letters, in any case, into one number, which is quicker to look up than a new string. */
export function wordKey(text: string, start: number = 0, end: number = text.length): number {
  let key = 0;
  for (let index = start; index < end; index++) key = key * 32 + (text.charCodeAt(index) & 31);
  return key;
}
