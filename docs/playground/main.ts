import { startClocks } from "./panels/clocks.ts";
import { startConverter } from "./panels/converter.ts";
import { startLayoutTester } from "./panels/layout-tester.ts";
import { startMarsMonth } from "./panels/mars-month.ts";
import { startZoneHistory } from "./panels/zone-history.ts";
import { homeZone, listZones } from "./zone-list.ts";

const home = homeZone();
listZones();
startClocks(home);
startConverter(home);
startZoneHistory();
startLayoutTester(home);
startMarsMonth();
