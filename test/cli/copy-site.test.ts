import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import {afterAll, expect, test} from "vitest";
import {copySite, MANIFEST} from "../../tools/cli/copy-site.js";

const root = fs.mkdtempSync(path.join(os.tmpdir(), "dswa-export-"));
afterAll(() => fs.rmSync(root, {recursive: true}));

function folderOf(files, folder = fs.mkdtempSync(`${root}/folder-`)) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(`${folder}/${name}`), {recursive: true});
    fs.writeFileSync(`${folder}/${name}`, text);
  }
  return folder;
}

const contentsOf = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, {recursive: true})
      .filter((name) => name !== MANIFEST && fs.statSync(`${folder}/${name}`).isFile())
      .map((name) => [name.replaceAll(path.sep, "/"), fs.readFileSync(`${folder}/${name}`, "utf8")])
  );

const OLD = {"index.html": "old", "old/a.js": "a", "b.js": "b"};
const NEW = {"index.html": "new", "new/c.js": "c"};

function exported(files) {
  const folder = `${folderOf({})}/not/there/yet`;
  copySite(folderOf(files), folder);
  return folder;
}

test("a first export makes the folder and copies every file", () => {
  expect(contentsOf(exported(OLD))).toEqual(OLD);
});

test("a later export replaces and removes its own files, and keeps those added or edited", () => {
  const theirs = {"notes.txt": "mine", "b.js": "edited"};
  const folder = folderOf(theirs, exported(OLD));
  expect(copySite(folderOf(NEW), folder)).toBe(2);
  expect(contentsOf(folder)).toEqual({...NEW, ...theirs});
  expect(fs.existsSync(`${folder}/old`)).toBe(false);
});

test.each([
  ["someone else's file", () => folderOf({"index.html": "mine"})],
  ["an exported file that was edited", () => folderOf({"index.html": "mine"}, exported(OLD))],
  ["a file where a folder goes", () => folderOf({new: "mine"})],
  ["a file with the manifest's name", () => folderOf({[MANIFEST]: "mine"})]
])("%s stops the export before anything changes", (_, prepare) => {
  const folder = prepare();
  const before = contentsOf(folder);
  expect(() => copySite(folderOf(NEW), folder)).toThrow("is in the way");
  expect(contentsOf(folder)).toEqual(before);
});

test("nothing is written through a link to another folder", () => {
  const [folder, elsewhere] = [folderOf({}), folderOf({})];
  fs.symlinkSync(elsewhere, `${folder}/new`, "junction");
  expect(() => copySite(folderOf(NEW), folder)).toThrow("is in the way");
  expect(contentsOf(elsewhere)).toEqual({});
});

test("the site cannot be exported into itself", () => {
  const site = folderOf(NEW);
  expect(() => copySite(site, `${site}/copy`)).toThrow("is inside the built site itself");
});
