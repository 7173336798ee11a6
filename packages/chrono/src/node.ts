export { systemLeapSeconds, systemZones } from "./zones/system.ts";
