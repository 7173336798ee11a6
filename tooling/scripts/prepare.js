// npm runs `prepare` to build a package from git. It runs twice then, and also on every install in a checkout.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const isCheckout = existsSync("node_modules/.pnpm");
if (!isCheckout && !existsSync("dist")) execSync("npm run prepack", { stdio: "inherit" });
