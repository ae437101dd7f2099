// `npm run bench` runs every part; `npm run bench -- PART…` runs some. `PART=PATH` gives a part its file or checkout,
// and `PART=PATTERN` picks some of the functions, commands or actions.
import os from "node:os";

const PARTS = {
  models: async () => (await import("./models.js")).benchModels(),
  solves: async (checkout) => (await import("./solves.js")).benchSolves(checkout),
  functions: async (pattern) => (await import("./waits/index.js")).benchWaits("Function", pattern),
  commands: async (pattern) => (await import("./waits/index.js")).benchWaits("Command", pattern),
  actions: async (pattern) => (await import("./waits/index.js")).benchWaits("Action", pattern),
  accuracy: async () => (await import("./accuracy.js")).benchAccuracy(),
  harmonics: async () => (await import("./harmonics.js")).benchHarmonics(),
  measured: async () => (await import("./measured.js")).benchMeasured(),
  monopole: async (path) => (await import("./monopole.js")).benchMonopole(path),
  files: async () => (await import("./files.js")).benchFiles(),
  "feed-and-wave": async () => (await import("./feed-and-wave.js")).benchFeedAndWave(),
  synthesis: async () => (await import("./synthesis.js")).benchSynthesis(),
  design: async () => (await import("./design.js")).benchDesign(),
  pages: async () => (await import("./pages.js")).benchPages()
};

const asked = (process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)).map((word) => word.split(/=(.*)/));
const unknown = asked.find(([part]) => !Object.hasOwn(PARTS, part));
if (unknown) throw new Error(`There is no part "${unknown[0]}"; choose from ${Object.keys(PARTS).join(", ")}`);

console.log(`${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, Node ${process.version}`);
for (const [part, path] of asked) await PARTS[part](path);
