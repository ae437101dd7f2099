// Plain JavaScript, since it runs before anything is compiled.
import fs from "node:fs";
import path from "node:path";

/** A file's ctime moves with any write or replacement, even one that keeps its mtime. */
const changeOf = (file) => fs.statSync(file, {throwIfNoEntry: false})?.ctimeMs;

function isCurrent(record, options) {
  if (!fs.existsSync(record)) return false;
  const made = JSON.parse(fs.readFileSync(record, "utf8"));
  return (
    JSON.stringify(made.options) === JSON.stringify(options) &&
    made.sources.every((file) => changeOf(file) < made.startedAt) &&
    made.outputs.every((file) => fs.existsSync(file))
  );
}

/** Two commands in a pipe start together, so neither may read half of the other's file. */
function writeWhole(file, contents) {
  fs.writeFileSync(`${file}.${process.pid}`, contents);
  fs.renameSync(`${file}.${process.pid}`, file);
}

/** Bundles ES modules into `options.outdir`, unless they are there already from the same sources. Returns whether it did. */
export async function keepBundled(options) {
  const record = path.join(options.outdir, "sources.json");
  if (isCurrent(record, options)) return false;
  fs.mkdirSync(options.outdir, {recursive: true});
  // Without this, Node parses each file twice to learn its format. Writing it also reads the file system's clock.
  const manifest = path.join(options.outdir, "package.json");
  writeWhole(manifest, JSON.stringify({type: "module"}));
  const startedAt = changeOf(manifest);

  const {build} = await import("esbuild"); // which may only now have been installed
  const {outputFiles, metafile} = await build({...options, bundle: true, format: "esm", write: false, metafile: true});
  for (const {path: file, contents} of outputFiles) writeWhole(file, contents);
  const [sources, outputs] = [metafile.inputs, metafile.outputs].map(Object.keys);
  writeWhole(record, JSON.stringify({options, startedAt, sources, outputs}));
  return true;
}
