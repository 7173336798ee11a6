packages:
  - packages/*
  - tooling

# Lets any script run on a fresh clone, with no install step before it.
verifyDepsBeforeRun: install

# esbuild's binary comes in an optional dependency, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild

# Tests sit beside the source of every package, and find their tools from there.
publicHoistPattern:
  - vitest
  - fast-check
  - temporal-polyfill
