import {serveDirectory} from "../../tools/cli/static-server.js";
import {buildSite, DIST, isSiteCurrent} from "../../tools/site/site.js";
import {launchBrowser} from "../browser/launch.js";

export const siteBuilt = async () => isSiteCurrent() || buildSite();

async function serveBuild() {
  await siteBuilt();
  return serveDirectory({root: DIST, port: 0});
}

/** Calls `work` with a browser and the address of a current build, unless SITE_URL names a site that is already running. */
export async function onSite(work) {
  const server = process.env.SITE_URL ? null : await serveBuild();
  const browser = await launchBrowser();
  try {
    return await work(browser, server?.url ?? process.env.SITE_URL.replace(/\/?$/, "/"));
  } finally {
    await Promise.all([browser.close(), server?.close()]);
  }
}
