// Takes the sideloaded add-in out of desktop Excel, which would otherwise look for it at every start.
import { HAS_DESKTOP_EXCEL, runTool, SETTINGS } from "./microsoft-tools.js";

try {
  if (HAS_DESKTOP_EXCEL) await runTool(`${SETTINGS} unregister manifest.xml`);
  else
    console.log(
      "There is no desktop Excel on this system. In Excel on the web, clear the site's data in your browser.",
    );
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
