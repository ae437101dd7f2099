import {serveDirectory} from "../../tools/cli/static-server.js";
import {buildSite, DIST, isSiteCurrent} from "../../tools/site/site.js";
import {findBrowser} from "./launch.js";

/** Serves a current build under a sub-path, unless SITE_URL names a site that is already running. */
export default async function serveSite({provide}) {
  findBrowser(); // before the long build, and before test files race to install one
  if (process.env.SITE_URL) return provide("siteUrl", process.env.SITE_URL.replace(/\/?$/, "/"));
  if (!isSiteCurrent()) buildSite();
  const server = await serveDirectory({root: DIST, port: 0, base: "/course/antennas/"});
  provide("siteUrl", server.url);
  return () => server.close();
}
