import {FIRST_SCRIPT} from "./tools/site/first-script.js";
import {dropStaleLoaderOutput, watchLoaderInputs} from "./tools/site/loader-cache.js";
import {bookMarkdown} from "./tools/site/markdown.js";
import {pageList, sidebarPages} from "./tools/site/pages.js";
import {vendorStylesheets} from "./tools/site/stylesheets.js";
import {vendorPackages} from "./tools/site/vendor.js";

process.env.OBSERVABLE_TELEMETRY_DISABLE = "true";
const isPreview = process.argv.includes("preview");
await vendorPackages({isPreview});
await dropStaleLoaderOutput();
if (isPreview) watchLoaderInputs();

const title = "The Surface-Wave Antenna";

export default {
  root: "src",
  title,
  pages: sidebarPages(),
  toc: false,
  typographer: true,
  preserveExtension: true,
  globalStylesheets: [],
  style: "style.css",
  head: `<link rel="icon" href="/icon.svg">
${vendorStylesheets()}
${pageList(title)}
<script>${FIRST_SCRIPT}</script>
<script type="module" src="/components/frame/page.js"></script>`,
  header: `<a href="/">${title}</a>`,
  footer: `An independent companion to N. A. Boggs, <cite>A Cylindrical Dielectric Surface-Wave Antenna</cite>
(University of Houston, 2014). 
<div class="page-actions"><button type="button" class="quiet" id="print-page">Print this page</button>
<button type="button" class="quiet" id="save-offline">Save for offline use</button>
<a class="button quiet" href="/work">Back up your work</a></div>`,
  markdownIt: bookMarkdown
};
