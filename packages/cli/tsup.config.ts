import { library } from "../../tooling/config/tsup.ts";

export default library(["src/main.ts"], { dts: false });
