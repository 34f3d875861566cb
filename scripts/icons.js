// Draws the ribbon's icons from assets/icon.svg.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "./chromium.js";
import { ROOT } from "./sources.js";

const browser = await launchChromium();
for (const size of [16, 32, 64, 80]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<body style="margin: 0; line-height: 0">${readFileSync(join(ROOT, "assets/icon.svg"), "utf8")}`,
  );
  await page.screenshot({ path: join(ROOT, `assets/icon-${size}.png`), omitBackground: true });
}
await browser.close();
