import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../testing/chromium.ts";
import { type Playground, servePlayground } from "./server.ts";

/** Where the browser's clock stands: the time of the second worked example of NASA's Mars24. */
const NOW = "2004-01-03T13:46:31Z";

/**
 * Starts the server and Chromium for a suite, and returns a function that opens the playground, in New York and with
 * the clock stopped. A test fails if its page logs anything, throws, or asks for something from elsewhere.
 */
export function usePlayground(): (options?: BrowserContextOptions) => Promise<Page> {
  let server: Playground | undefined;
  let browser: Browser | undefined;
  beforeAll(async () => {
    server = await servePlayground({ port: 0, write: false });
    browser = await launchChromium();
  }, 60_000);
  afterAll(() => Promise.all([browser?.close(), server?.close()]), 60_000);

  return async (options) => {
    const { url } = server as Playground;
    const page = await (browser as Browser).newPage({ timezoneId: "America/New_York", ...options });
    const complaints: string[] = [];
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(String(error)));
    page.on("request", (request) => request.url().startsWith(url) || complaints.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.clock.setFixedTime(NOW);
    await page.goto(url);
    return page;
  };
}

/** Returns the text of each element that a selector finds, with white space as single spaces. */
export async function texts(page: Page, selector: string): Promise<string[]> {
  return (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
}
