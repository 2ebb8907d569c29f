import { probeCommands } from "./commands.js";
import { probeOptions } from "./options.js";
import { probeOutputs } from "./outputs.js";
import { probePackage } from "./package.js";
import { probeRoutes } from "./routes.js";

/**
 * A probe lists facts about a build, one a line. A later build keeps a release's surface if it still
 * gives every recorded line; more lines are additions. The widget's probe is apart: it needs a browser.
 * @type {Record<string, (build: import("../support/build.js").Build, stored: string) => Promise<string[]>>}
 */
export const PROBES = {
  package: probePackage,
  options: probeOptions,
  commands: probeCommands,
  outputs: probeOutputs,
  routes: probeRoutes,
};
