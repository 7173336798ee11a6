import { pad } from "@orrery/time/internal";

/** Returns whether text holds only what an abbreviation may: ASCII letters, digits, `+` and `-`. */
export function isDesignation(text: string): boolean {
  return /^[A-Za-z0-9+-]*$/.test(text);
}

/** Returns an offset as the IANA database abbreviates one: `-03`, `+0545`, `-004430`. */
export function numericDesignation(offset: number): string {
  const size = Math.abs(offset);
  const digits = pad(Math.floor(size / 3600) * 1e4 + (Math.floor(size / 60) % 60) * 100 + (size % 60), 6);
  return (offset < 0 ? "-" : "+") + digits.slice(0, size % 60 ? 6 : size % 3600 ? 4 : 2);
}
