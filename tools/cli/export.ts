import type {Command} from "commander";
import {copySite} from "./copy-site.js";
import {oneLine} from "./output.js";
import {builtSite} from "./package-files.js";

export function addExport(program: Command): void {
  program
    .command("export")
    .description("copy the site to a folder, ready to upload to any static host")
    .argument("<DIR>", "made if missing; files in it that an export did not write are never changed")
    .action((folder: string) => {
      const count = copySite(builtSite(), folder);
      console.log(oneLine(`Exported ${count} files to ${folder}`));
    });
}
