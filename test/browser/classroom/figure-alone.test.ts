import http from "node:http";
import {expect, onTestFinished, test} from "vitest";
import {downloadFrom, figureOn, openPage, press, readout, settle, siteUrl, type} from "../site.js";

const CLIPBOARD = {permissions: ["clipboard-read", "clipboard-write"]};
const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

test("embed code shows one figure with its settings in a course's page", async () => {
  const {page, problems} = await openPage("chapter-4.html", CLIPBOARD);
  const figure = await figureOn(page, "both-models");
  await type(figure, "Slab height", "97");
  await figure.getByRole("button", {name: "Straight axes"}).click();
  await settle(figure);
  const expected = await readout(figure, "At the horizon");
  await press(figure, "Copy embed code");
  await expect.poll(() => clipboardOf(page)).toMatch(/^<iframe/);
  const body = `<h1>Week 4</h1><div style="width: 960px">${await clipboardOf(page)}</div>`;
  await page.route(`${siteUrl}week-4.html`, (route) => route.fulfill({contentType: "text/html", body}));
  await page.goto(`${siteUrl}week-4.html`);

  const frame = page.frameLocator("iframe");
  await expect.poll(() => readout(frame.locator("#both-models"), "At the horizon")).toBe(expected);
  expect(await frame.locator(".straight:visible").count()).toBe(1);
  expect(await frame.locator(":is(.figure, .cells, h1, h2, nav, footer):visible").count()).toBe(1);
  expect(await frame.locator("html").evaluate((root) => root.scrollHeight - innerHeight)).toBe(0);
  expect(problems).toEqual([]);
});

test("an embed of a figure that is gone says so, and shows the page", async () => {
  const {page} = await openPage("references.html?figure=gone");
  expect(await page.locator(".notice").innerText()).toMatch(/no figure named “gone”/);
  expect(await page.locator("h1").isVisible()).toBe(true);
});

test("on the full screen a figure is enlarged, still follows the pointer, and keeps its changes afterwards", async () => {
  const {page, problems} = await openPage("chapter-3.html", {viewport: {width: 1920, height: 1080}});
  const figure = await figureOn(page, "ring-by-ring");
  const editor = figure.locator(".profile-editor");
  async function drawAt(across) {
    const {width, height} = await editor.boundingBox();
    await editor.click({position: {x: across * width, y: height / 2}});
    return {width, ring: /Ring (\d+)/.exec(await editor.getAttribute("aria-valuetext"))[1]};
  }
  const inPage = await drawAt(0.42);
  await drawAt(0.9);
  await press(figure, "Full screen");
  await expect.poll(async () => (await editor.boundingBox()).width / inPage.width).toBeGreaterThan(1.5);
  await page.waitForFunction(() => document.fullscreenElement);
  expect(await page.locator("h1").isVisible()).toBe(false);
  expect((await drawAt(0.42)).ring).toBe(inPage.ring);
  await page.getByRole("button", {name: "Leave full screen"}).click();
  expect(await page.locator("h1").isVisible()).toBe(true);
  expect(await editor.getAttribute("aria-valuetext")).toContain(`Ring ${inPage.ring} `);
  await expect.poll(async () => Math.abs((await figure.boundingBox()).y)).toBeLessThan(1080);
  expect(problems).toEqual([]);
});

test("a link keeps the choice of axes, and Reset clears the address", async () => {
  const {page} = await openPage("chapter-4.html", CLIPBOARD);
  const figure = await figureOn(page, "both-models");
  await type(figure, "Slab height", "97");
  await figure.getByRole("button", {name: "Straight axes"}).click();
  await press(figure, "Copy link");
  expect(page.url()).toMatch(/\?axes=straight#both-models&inputs=/);
  await page.reload();
  await figure.locator(".straight").waitFor();
  await press(figure, "Reset");
  await figure.locator(".polar").waitFor();
  expect(page.url()).toBe(`${siteUrl}chapter-4.html#both-models`);
});

test("a link keeps a pulse, and opens in a tab that is already on its page", async () => {
  const {page} = await openPage("index.html", CLIPBOARD);
  const figure = await figureOn(page, "live-antenna");
  await figure.getByRole("button", {name: "Send a pulse"}).click();
  await press(figure, "Copy link");
  const link = page.url();
  await press(figure, "Reset");
  await figure.getByRole("button", {name: "Send a pulse"}).waitFor();
  await page.evaluate((href) => void (location.href = href), link);
  await figure.getByRole("button", {name: "Steady wave"}).waitFor();
});

test("in another site's frame, an exercise leads to the book itself", async () => {
  const course = http.createServer((_, response) =>
    response
      .writeHead(200, {"content-type": "text/html"})
      .end(`<iframe width="900" height="600" src="${siteUrl}solver.html#one-element"></iframe>`)
  );
  await new Promise((resolve) => course.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => course.close().closeAllConnections());
  const {page} = await openPage("references.html");
  await page.context().unrouteAll();
  await page.goto(`http://127.0.0.1:${course.address().port}/`, {timeout: 120_000});
  const frame = page.frameLocator("iframe");
  const link = frame.getByRole("link", {name: "Answer in the book"});
  expect(await link.getAttribute("href")).toBe(`${siteUrl}solver.html#one-element`);
  await frame.getByRole("button", {name: "Open the book"}).waitFor();
});

test("the wave saves as a film of one cycle, and as pictures that carry their typeface", async () => {
  const {page, problems} = await openPage("index.html");
  const figure = await figureOn(page, "live-antenna");
  await figure.getByRole("button", {name: "No plastic"}).click();
  await figureOn(page, "live-antenna");
  const film = await downloadFrom(figure, "Download film");
  const {frames, repeats, microseconds, colours} = await page.evaluate(async (base64) => {
    const decoder = new ImageDecoder({type: "image/gif", data: Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))});
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const {frameCount, repetitionCount} = decoder.tracks.selectedTrack;
    const images = [];
    for (const frameIndex of [0, frameCount / 2]) images.push((await decoder.decode({frameIndex})).image);
    const {displayWidth: width, displayHeight: height, duration} = images[0];
    const context = new OffscreenCanvas(width, height).getContext("2d");
    const [first, opposite] = images.map((image) => {
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, width, height).data;
    });
    const colours = {crests: 0, nowTroughs: 0};
    for (let i = 0; i < first.length; i += 4) {
      const isBeyondBeam = (i / 4) % width > 0.7 * width;
      if (!isBeyondBeam || first[i] - first[i + 2] < 60 || first[i] === opposite[i]) continue;
      colours.crests++;
      if (opposite[i + 2] > opposite[i]) colours.nowTroughs++;
    }
    return {frames: frameCount, repeats: String(repetitionCount), microseconds: duration, colours};
  }, film.toString("base64"));
  expect([frames * microseconds, repeats]).toEqual([2e6, "Infinity"]);
  expect(colours.crests).toBeGreaterThan(1000);
  expect(colours.nowTroughs / colours.crests).toBeGreaterThan(0.95);

  const svg = String(await downloadFrom(figure, "Download SVG"));
  expect(svg).toMatch(/@font-face {[^}]*Source Sans 3[^}]*data:font\/woff2;base64/);
  expect(svg).not.toMatch(/@font-face {[^}]*(KaTeX|Serif)/);
  const png = await downloadFrom(figure, "Download PNG");
  await page.route("**/*.woff2", (route) => route.fulfill({body: ""}));
  expect(png.equals(await downloadFrom(figure, "Download PNG")), "without the font it is another picture").toBe(false);
  expect(problems).toEqual([]);
});
