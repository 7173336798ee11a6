/** Writes a whole number that is not negative with leading zeros. */
export function pad(value: number, width: number): string {
  return `${value}`.padStart(width, "0");
}

/** Writes nanoseconds as a point and as many digits as they need; nothing for 0. */
export function fractionText(nsec: number): string {
  if (!nsec) return "";
  // The leading 1 holds the zeros after the point in place.
  let digits = nsec + 1e9;
  while (digits % 10 === 0) digits /= 10;
  return `.${`${digits}`.slice(1)}`;
}
