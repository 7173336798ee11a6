// A shell parts arguments at spaces, and people leave the quotes off. These functions put the words back together.

/** Marks `-P1D`, `-1` and `-05:00` as values, which would otherwise pass for flags. Readers trim the mark off. */
export function shieldNegatives(args: readonly string[]): string[] {
  const isLayout = (index: number): boolean => /^--(?:input-)?layout$/.test(args[index - 1] ?? "");
  const filesFrom = args.includes("--") ? args.indexOf("--") : args.length;
  return args.map((arg, i) => (i < filesFrom && !isLayout(i) && /^-(?:\.?\d|P[-+\dT])/i.test(arg) ? ` ${arg}` : arg));
}

/** Takes that mark off a file's name, where other white space counts. */
export function unshielded(arg: string): string {
  return arg.replace(/^ (?=-)/, "");
}

/** Joins words into one argument. */
export function joined(words: readonly string[]): string {
  return words.map((word) => word.trim()).join(" ");
}

/** Parts words into two arguments, at the first place that passes the test; with none, before the last word. */
export function inTwo(words: readonly string[], fits: (first: string, second: string) => boolean): [string, string] {
  const at = (index: number): [string, string] => [joined(words.slice(0, index)), joined(words.slice(index))];
  return at(
    Math.max(
      0,
      words.findIndex((_, index) => index > 0 && fits(...at(index))),
    ) || words.length - 1,
  );
}
