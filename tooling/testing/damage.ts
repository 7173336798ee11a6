import fc, { type Arbitrary } from "fast-check";

const piece: Arbitrary<string> = fc.oneof(
  fc.constantFrom(..."0123456789+-:.,/ TZWPM[]!=()%\\_^\0\u00a0\u2212\ud800"),
  fc.constantFrom(
    "",
    "",
    "00",
    "24",
    "60",
    "99",
    "9".repeat(20),
    "9".repeat(400),
    "__proto__",
    " TAI",
    "[u-ca=julian]",
  ),
);

/** Valid texts with a few pieces put in, cut out or swapped, since wholly random text fails at its first character. */
export function damaged(texts: readonly string[]): Arbitrary<string> {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), piece), { minLength: 1, maxLength: 3 });
  return fc.noBias(fc.tuple(fc.constantFrom(...texts), edits)).map(([text, changes]) =>
    changes.reduce((edited, [where, cut, put]) => {
      const index = where % (edited.length + 1);
      return edited.slice(0, index) + put + edited.slice(index + cut);
    }, text),
  );
}
