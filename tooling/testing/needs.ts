/**
 * Returns whether tests that need an outside tool or file can run, for `describe.runIf`. A skip is announced, and in
 * CI it is an error.
 */
export function needs(what: string, isThere: boolean): boolean {
  if (isThere) return true;
  if (process.env.CI) throw new Error(`these tests need ${what}, and CI must not skip them`);
  console.warn(`Skipping tests that need ${what}.`);
  return false;
}
