import fc from "fast-check";

// Every run tries the same cases, unless SEED and RUNS ask for a longer hunt.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1609), numRuns: Number(process.env.RUNS ?? 300) });
