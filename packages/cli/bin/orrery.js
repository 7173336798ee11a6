#!/usr/bin/env node
// A package manager links this file before there is a build, so it is committed and the build is not.
import "../dist/main.js";
