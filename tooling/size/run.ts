// Prints the size of each watched import, and fails where one is over its limit. Usage: pnpm size
import { BUDGETS } from "./budgets.ts";
import { gzippedSize } from "./bundle.ts";

console.log("| Import | Bytes | Target |\n| --- | ---: | ---: |");
for (const { name, source, target, ceiling = target } of BUDGETS) {
  const size = gzippedSize(source);
  const note = size > target ? " (missed)" : "";
  console.log(`| ${name} | ${size.toLocaleString("en")} | ${target.toLocaleString("en")}${note} |`);
  if (size > ceiling) {
    console.error(`${name} is ${size - ceiling} bytes over its limit.`);
    process.exitCode = 1;
  }
}
