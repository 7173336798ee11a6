import type { TimeZone } from "@orrery/chrono";
import { nowIn } from "@orrery/datetime";
import { EMAIL, format, POSIX, parse, STAMP_NOZL } from "@orrery/format";
import { button, byId, setText } from "../dom.ts";
import { Field } from "../field.ts";
import { ZONES } from "../reading/zone.ts";

const EXAMPLES: Readonly<Record<string, string>> = {
  Apache: "%d/%b/%Y:%T %z",
  Email: EMAIL,
  POSIX,
  "ISO week": "%G-W%V-%u %R",
  Lossless: STAMP_NOZL,
};

/** Starts the tester, which writes the time now by a layout and reads a text by it. */
export function startLayoutTester(home: TimeZone): void {
  const layout = new Field("layout");
  const sample = new Field("sample");

  function update(): void {
    const written = layout.read((text) => format(nowIn(home), text));
    setText("written", written ?? "");

    sample.clear();
    const canRead = written !== undefined && sample.input.value !== "";
    const options = { defaultZone: home, zones: ZONES };
    const parsed = canRead ? sample.read((text) => parse(text, layout.input.value, options)) : undefined;
    setText("parsed", parsed?.toString() ?? "");
  }

  for (const [name, example] of Object.entries(EXAMPLES)) {
    const choose = (): void => {
      sample.input.value = format(nowIn(home), example);
      layout.type(example);
    };
    byId("layout-examples", HTMLElement).append(button({}, choose, name));
  }
  layout.watch(update);
  sample.watch(update);
}
