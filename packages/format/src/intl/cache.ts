import { fail, remember, wrongType } from "@orrery/time/internal";

/** What `Intl` takes to choose a language: a BCP 47 tag, several in order of preference, or none for the host's. */
export type Locales = Intl.LocalesArgument;

const made: Map<string, unknown> = /* @__PURE__ */ new Map();

/** Returns what `make` gave before for the same arguments, since making an `Intl` object costs 50 times using it. */
export function cached<T>(kind: string, locales: Locales, options: object | undefined, make: () => T): T {
  const key = JSON.stringify([kind, locales === undefined ? null : [locales].flat().map(tagOf), options]);
  try {
    return (made.get(key) ?? remember(made, key, make(), 256)) as T;
  } catch (error) {
    // Intl's words for a malformed tag or option do not name it.
    if ((error as Error).name !== "RangeError") throw error;
    fail(
      "invalid",
      `Intl refuses the locale ${locales}${options ? ` with ${JSON.stringify(options)}` : ""}: ${(error as Error).message}`,
    );
  }
}

/** `Intl` would take any other object, such as misplaced options, for an empty list, and answer in the host's language. */
function tagOf(locale: unknown): string {
  const isTag = typeof locale === "string" || typeof (locale as Intl.Locale | null)?.baseName === "string";
  return isTag ? `${locale}` : wrongType(locale, 'a language tag, such as "fr", or an array of them');
}

/** Returns a date format, made once. */
export function dateTimeFormat(locales: Locales, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return cached("date", locales, options, () => new Intl.DateTimeFormat(locales, options));
}
