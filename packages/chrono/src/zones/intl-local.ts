import { fail, show } from "@orrery/time/internal";
import type { TimeZone } from "./zone.ts";

let cached: { readonly offset: number; readonly name: string } | undefined;

/** Returns the zone that `Intl` says the host is in; `find` looks its name up. */
export function intlLocalZone(find: (name: string) => TimeZone | undefined): TimeZone {
  // Asking for the name is slow, so it is asked again only when the offset moves, as when a laptop travels.
  const offset = new Date().getTimezoneOffset();
  if (cached?.offset !== offset) cached = { offset, name: `${new Intl.DateTimeFormat().resolvedOptions().timeZone}` };
  return (
    find(cached.name) ?? fail("unknown-zone", `the host's time zone, ${show(cached.name)}, is unknown; pass a zone`)
  );
}
