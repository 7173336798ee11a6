// For Orrery's other packages only, so that each rule is written once. Not public API.
export { type ReadStep, readPlan } from "./layout/read-plan.ts";
