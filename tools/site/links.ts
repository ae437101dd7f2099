import fs from "node:fs";
import path from "node:path";

/** Framework serves only what is under src/. A junction needs no privilege on Windows and is a plain link elsewhere. */
export function linkIntoSource(target: string, link: string): void {
  if (fs.existsSync(link) && fs.realpathSync(link) === fs.realpathSync(target)) return;
  if (fs.lstatSync(link, {throwIfNoEntry: false})) fs.unlinkSync(link);
  const pointer = process.platform === "win32" ? path.resolve(target) : path.relative(path.dirname(link), target);
  fs.symlinkSync(pointer, link, "junction");
}
