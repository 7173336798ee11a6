import { checkText, fail, remember, show } from "@orrery/time/internal";

/** Literal text, and the field that follows it. */
export interface Step {
  readonly literal: string;
  /** The field's letter, or `""` in a last step that has only text. */
  readonly specifier: string;
  /** The specifier as the layout spells it, for messages: `%F` for each of that one's three fields. */
  readonly source: string;
  /** What fills the field to its width: `"0"`, `" "`, or `""` for nothing. */
  readonly pad: string;
  /** The width that the layout asks for, or 0. */
  readonly width: number;
  /** The width of a number that was given none, or 0 for text. */
  readonly digits: number;
  /** Numbers from 0 to below this are two or four digits with no sign, the quickest to write; 0 where none are. */
  readonly pairedBelow: number;
  readonly isUpperCase: boolean;
  /** The colons of `%:z` and `%::z`. */
  readonly colons: number;
}

/** A layout as data. */
export interface Layout {
  readonly steps: readonly Step[];
  /** Where it is written. Each layout has its own, so that the length seldom changes. */
  readonly codes: number[];
}

/** The specifiers that stand for others, with the length of what they write. */
const SHORTHANDS: Readonly<Record<string, readonly [layout: string, length: number]>> = {
  c: ["%a %b %e %T %Y", 24],
  D: ["%m/%d/%y", 8],
  F: ["%Y-%m-%d", 10],
  n: ["\n", 1],
  r: ["%I:%M:%S %p", 11],
  R: ["%H:%M", 5],
  t: ["\t", 1],
  T: ["%H:%M:%S", 8],
  x: ["%m/%d/%y", 8],
  X: ["%T", 8],
};

/** The specifiers by their usual number of digits; those with none are text. */
const BY_DIGITS: readonly string[] = ["aAbBhLpPZ", "qsuw", "CdegHIklmMSUVWy", "j", "GYz", "N"];

const layouts: Map<string, Layout> = /* @__PURE__ */ new Map();

/** Returns a layout as data, compiling it the first time. */
export function compile(layout: string): Layout {
  return (
    layouts.get(layout) ??
    remember(layouts, layout, { steps: toSteps(checkText(layout, "the layout")), codes: [] }, 256)
  );
}

function toSteps(layout: string): Step[] {
  const steps: Step[] = [];
  let literal = "";

  const add = (text: string, shorthand?: string, inherited: string = ""): void => {
    for (const match of text.matchAll(/%%|[^%]+|%([-_0^]*)(\d*)(:*)(.?)/gs)) {
      const [whole, own, widthText, colons = "", specifier = ""] = match;
      if (own === undefined) {
        literal += whole === "%%" ? "%" : whole;
        continue;
      }
      const flags = inherited + own;
      const width = Number(widthText);
      const digits = BY_DIGITS.findIndex((letters) => letters.includes(specifier));
      const expansion = SHORTHANDS[specifier];
      if (!specifier || (digits < 0 && !expansion) || colons.length > (specifier === "z" ? 2 : 0) || width > 99) {
        const problem = width > 99 ? "is wider than the limit of 99" : "is no specifier; write %% for a percent sign";
        fail("invalid-layout", `${whole} at position ${match.index} of ${show(layout)} ${problem}`, match.index);
      }
      // The last padding flag counts.
      const padFlag = flags.replaceAll("^", "").slice(-1);
      const isSpaced = padFlag ? padFlag === "_" : digits < 1 || "ekl".includes(specifier);
      const pad = padFlag === "-" ? "" : isSpaced ? " " : "0";
      const isUpperCase = flags.includes("^");
      const source = shorthand ?? whole;

      if (expansion) {
        // As in GNU date, %F gives its flags and width to the year, and %D its flags.
        const [parts, length] = expansion;
        if (specifier !== "F") literal += pad.repeat(Math.max(0, width - length));
        const yearStyle =
          specifier === "F" ? padFlag + (width > 10 ? width - 6 : "") : specifier === "D" ? padFlag : "";
        add(parts.replace(/(?=y)/i, yearStyle), source, isUpperCase ? "^" : "");
      } else {
        steps.push({
          literal,
          specifier,
          source,
          pad,
          width,
          digits: specifier === "N" ? 9 : digits,
          // %C may be −0, and has a sign then.
          pairedBelow: pad === "0" && !width && digits % 2 === 0 && specifier !== "C" ? 10 ** digits : 0,
          isUpperCase,
          colons: colons.length,
        });
        literal = "";
      }
    }
  };

  add(layout);
  if (literal)
    steps.push({
      literal,
      specifier: "",
      source: "",
      pad: "",
      width: 0,
      digits: 0,
      pairedBelow: 0,
      isUpperCase: false,
      colons: 0,
    });
  return steps;
}
