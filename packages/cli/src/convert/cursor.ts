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
    while (!isDigit(text.charCodeAt(index))) index++;
    const end = Math.min(index + maxDigits, text.length);
    let value = 0;
    for (; index < end && isDigit(text.charCodeAt(index)); index++) value = value * 10 + text.charCodeAt(index) - 48;
    this.position = index;
    return value;
  }

  /** Steps to the next letter, which must exist, and reads a word. Returns its {@link wordKey}. */
  word(): number {
    while (!isLetter(this.peek())) this.position++;
    const key = wordKey(this.text, this.position);
    while (isLetter(this.peek())) this.position++;
    return key;
  }
}

/** Packs the first three letters of a word, in any case, into one number. */
export function wordKey(text: string, at: number): number {
  return (text.charCodeAt(at) << 16) | (text.charCodeAt(at + 1) << 8) | text.charCodeAt(at + 2) | 0x202020;
}
