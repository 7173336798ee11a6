import { posixZone, type TimeZone } from "@orrery/chrono";
import { type PosixTz, parsePosixTz, type Tzif, type TzifTransition, type TzifType } from "@orrery/tzif";

/** A zone as `packedZone` in `@orrery/tzdb` takes it; the format is described there. */
export interface Packed {
  readonly text: string;
  /** Absent where the last type simply goes on. */
  readonly rule: PosixTz | undefined;
}

/** Packs a compiled zone, leaving out the transitions that change nothing and those that its footer gives. */
export function pack({ transitions, types, footer }: Tzif): Packed {
  const typeOf = (transition: TzifTransition | undefined): string => typeText(types[transition?.type ?? 0] as TzifType);
  const changes = transitions.filter((transition, i) => typeOf(transition) !== typeOf(transitions[i - 1]));

  const rule = footer ? parsePosixTz(footer) : undefined;
  if (rule?.daylight) {
    const ruled = posixZone(footer);
    // The rule takes over at the last transition, even one that changes nothing.
    const last = transitions.at(-1);
    if (last && changes.at(-1) !== last) changes.push(last);
    while (follows(ruled, changes.at(-2), changes.at(-1), typeOf)) changes.pop();
  }

  const typeList = [...new Set([typeOf(undefined), ...changes.map(typeOf)])];
  if (typeList.length > 36) throw new Error("a zone has more types than one base-36 digit can tell apart");
  const indices = changes.map((change) => typeList.indexOf(typeOf(change)).toString(36));
  const gaps = changes.map((change, i) => (change.at - (changes[i - 2]?.at ?? 0)).toString(36));
  return { text: [typeList.join(" "), indices.join(""), gaps.join(" ")].join("|"), rule: rule?.daylight && rule };
}

/** Returns whether a rule gives the type of `from` all the way to `to`. */
function follows(
  ruled: TimeZone,
  from: TzifTransition | undefined,
  to: TzifTransition | undefined,
  typeOf: (transition: TzifTransition) => string,
): boolean {
  if (!from || !to) return false;
  return typeText(ruled.observanceAt(from.at)) === typeOf(from) && ruled.rules.until(from.at) >= to.at;
}

function typeText({ abbreviation, offset, isDst }: TzifType): string {
  return `${abbreviation},${offset.toString(36)}${isDst ? ",1" : ""}`;
}
