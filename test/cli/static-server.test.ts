import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import {afterAll, beforeAll, expect, test} from "vitest";
import {serveDirectory} from "../../tools/cli/static-server.js";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "dswa-server-"));
let server;

beforeAll(async () => {
  fs.mkdirSync(`${folder}/site/part one`, {recursive: true});
  for (const name of ["index.html", "a.js", "a.wasm", "a.woff2", "part one/index.html", "../site-private.txt"]) {
    fs.writeFileSync(`${folder}/site/${name}`, name);
  }
  fs.mkdirSync(`${folder}/site/_import`);
  for (const name of ["a.js", "a.0123abcd.js"]) fs.writeFileSync(`${folder}/site/_import/${name}`, name);
  fs.symlinkSync(folder, `${folder}/site/outside`, "junction");
  server = await serveDirectory({root: `${folder}/site`, port: 0, base: "course"});
});

afterAll(async () => {
  await server.close();
  fs.rmSync(folder, {recursive: true});
});

/** Unlike fetch, this sends the path exactly as written. */
const statusOf = (path, method = "GET") =>
  new Promise((resolve) =>
    http.request(server.url, {path, method}, (reply) => resolve(reply.resume().statusCode)).end()
  );

test("serves on loopback under the base", () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/course\/$/);
});

test.each([
  ["", "index.html", "text/html; charset=utf-8"],
  ["../course", "index.html", "text/html; charset=utf-8"],
  ["part one?q=1", "part one/index.html", "text/html; charset=utf-8"],
  ["a.js?v=1", "a.js", "text/javascript; charset=utf-8"],
  ["a.wasm", "a.wasm", "application/wasm"],
  ["a.woff2", "a.woff2", "font/woff2"]
])("%j gives %s as %s", async (url, body, type) => {
  const response = await fetch(new URL(url, server.url));
  expect([await response.text(), response.headers.get("content-type")]).toEqual([body, type]);
});

test.each([
  "/a.js",
  "/course/missing.html",
  "/course/../site-private.txt",
  "/course/..%2fsite-private.txt",
  "/course/outside/site-private.txt",
  "/course/a.js%00"
])("%s is not found", async (path) => {
  expect(await statusOf(path)).toBe(404);
});

test.each([
  ["", "no-cache"],
  ["_import/a.js", "no-cache"],
  ["_import/a.0123abcd.js", "max-age=600"]
])("only a file that is named by its contents is cached: %j is %s", async (url, rule) => {
  const {headers} = await fetch(new URL(url, server.url), {method: "HEAD"});
  expect(headers.get("cache-control")).toBe(rule);
});

test("a malformed path or a write is refused", async () => {
  expect([await statusOf("/course/%zz"), await statusOf("/course/a.js", "PUT")]).toEqual([400, 405]);
});
