// `time-job.ts NAME page|THREADS` prints how long one of the long jobs takes, and a hash of its result.
import {createHash} from "node:crypto";
import fs from "node:fs";
import {serveDirectory} from "../../tools/cli/static-server.js";
import {DIST} from "../../tools/site/site.js";
import {launchBrowser} from "../browser/launch.js";
import {JOBS, timeJob} from "./long-jobs.js";

const WORKERS = "_import/components/workers";

/** A new browser is busy with itself for a while, which would slow one core more than two. */
const SETTLING_MS = 2000;

/** On new threads, and then again on the same, as after an edit. The browser starts a thread for each core that it may use. */
async function timeInPage(job) {
  const [server, browser] = await Promise.all([serveDirectory({root: DIST, port: 0}), launchBrowser()]);
  try {
    const solver = fs.readdirSync(`${DIST}/${WORKERS}`).find((file) => file.startsWith("solver."));
    const page = await browser.newPage();
    await page.goto(`${server.url}references.html`, {waitUntil: "networkidle"});
    await page.waitForTimeout(SETTLING_MS);
    return await page.evaluate(`import("./${WORKERS}/${solver}").then(async ({Solver}) => {
      const time = async () => {
        const start = performance.now();
        const result = await new Solver().run(...${JSON.stringify(job)});
        return {result, seconds: (performance.now() - start) / 1000};
      };
      return [await time(), await time()];
    })`);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

const [name, where] = process.argv.slice(2);
const runs = where === "page" ? await timeInPage(JOBS[name]) : [await timeJob(JOBS[name], Number(where))];
const hashOf = (result) => createHash("sha256").update(JSON.stringify(result)).digest("hex");
console.log(JSON.stringify(runs.map(({seconds, result}) => ({seconds, hash: hashOf(result)}))));
