import { library } from "../../tooling/config/tsup.ts";

export default library({
  index: "src/index.ts",
  node: "src/node.ts",
  internal: "src/internal.ts",
  host: "src/zones/host.ts",
  "host.node": "src/zones/host.node.ts",
});
