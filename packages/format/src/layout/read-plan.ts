import { isDigit, isSpace, remember } from "@orrery/time/internal";
import { compile, type Step } from "./compile.ts";
import { type Positions, positionsOf } from "./positions.ts";

/** A step of a layout, with what reading it takes. */
export interface ReadStep extends Step {
  /** The most digits to read. */
  readonly maxDigits: number;
  /** How many digits follow with nothing between, so that widths must part the two; 0 where none do. */
  readonly digitsAfter: number;
  /** What an error says was expected. */
  readonly expected: string;
}

const EXPECTED: readonly (readonly [specifiers: string, what: string])[] = [
  ["aA", "a weekday name"],
  ["bBh", "a month name"],
  ["C", "a century"],
  ["de", "a day"],
  ["gGyY", "a year"],
  ["HIkl", "an hour"],
  ["j", "a day of the year"],
  ["L", "a zone name"],
  ["m", "a month"],
  ["M", "minutes"],
  ["N", "a fraction"],
  ["pP", "AM or PM"],
  ["q", "a quarter"],
  ["sS", "seconds"],
  ["uw", "a weekday"],
  ["UVW", "a week"],
  ["z", "an offset such as +0100"],
  ["Z", "a zone abbreviation"],
];

/** What reading by a layout takes. */
export interface Plan {
  readonly steps: readonly ReadStep[];
  readonly positions: Positions | undefined;
}

const plans: Map<string, Plan> = /* @__PURE__ */ new Map();

/** Returns the plan for a layout, making it the first time. */
export function planOf(layout: string): Plan {
  const known = plans.get(layout);
  if (known) return known;
  const steps = compile(layout).steps.map(toReadStep);
  return remember(plans, layout, { steps, positions: positionsOf(steps) }, 256);
}

/** Returns the steps that read by a layout. */
export function readPlan(layout: string): readonly ReadStep[] {
  return planOf(layout).steps;
}

function toReadStep(step: Step, index: number, steps: readonly Step[]): ReadStep {
  const { specifier, source, width, digits } = step;
  const digitsAfter = leadingDigits(steps[index + 1]);
  // These have no greatest length. Reading on lets the error name the limit.
  const isOpenEnded = specifier === "s" || (!digitsAfter && "CGY".includes(specifier));
  const maxDigits = specifier === "N" ? width || 9 : Math.max(width, isOpenEnded ? 20 : digits);
  const what = EXPECTED.find(([specifiers]) => specifiers.includes(specifier))?.[1];
  return { ...step, maxDigits, digitsAfter, expected: `${what} for ${source}` };
}

function leadingDigits(step: Step | undefined): number {
  if (!step) return 0;
  if (step.literal) return isDigit(step.literal.charCodeAt(0)) ? 1 : 0;
  return step.digits && step.specifier !== "z" ? step.width || step.digits : 0;
}

/** Returns how much white space ends `text` before an index. */
export function spacesBefore(text: string, index: number): number {
  let count = 0;
  while (count < index && isSpace(text.charCodeAt(index - count - 1))) count++;
  return count;
}
