#!/usr/bin/env node
// The `orrery` command of the bundle. It is an entry of its own so that no library starts with the line above.
import "../../packages/cli/src/main.ts";
