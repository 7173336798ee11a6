import type { Observance, TimeZone } from "@orrery/chrono";
import { type History, historyZone } from "@orrery/chrono/internal";
import type { PosixTz } from "@orrery/tzif";

/**
 * Returns a zone that unpacks its text when it is first used.
 *
 * The text is `types|indices|times`, with numbers in base 36:
 * - each type is `abbreviation,offset`, then `,1` if it is daylight saving time; spaces part them;
 * - each transition has one digit in `indices` for its type;
 * - each time is the seconds since the transition two before it, or since 1970; spaces part them. That is mostly 52 or
 *   53 weeks, which compresses well.
 */
export function packedZone(name: string, packed: string, rule?: PosixTz): TimeZone {
  return historyZone(name, (): History => {
    const [typeList = "", indices = "", gaps = ""] = packed.split("|");
    const types = typeList.split(" ").map((type): Observance => {
      const [abbreviation = "", offset = "", isDst] = type.split(",");
      return { offset: Number.parseInt(offset, 36), abbreviation, isDst: isDst === "1" };
    });
    const times: number[] = [];
    for (const gap of gaps ? gaps.split(" ") : []) times.push((times.at(-2) ?? 0) + Number.parseInt(gap, 36));
    const observances = Array.from(`0${indices}`, (index) => types[Number.parseInt(index, 36)] as Observance);
    return { times, observances, rule };
  });
}
