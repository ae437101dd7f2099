import fs from "node:fs";
import {expect, test} from "vitest";
import {openPage} from "../site.js";

/** Within its margins, in pixels. */
const A4 = {width: 673, height: 1000};

/** Stands for the dialog, and says when it would open. */
const beforeLoad = () => void (window.print = () => (window.hasPrinted = true));
const printed = (page) => page.waitForFunction(() => window.hasPrinted, null, {timeout: 400_000, polling: 500});

const undrawn = (page) =>
  page.$$eval(".figure", (figures) =>
    figures.filter((figure) => figure.querySelector(".live-stage:empty") || !figure.checkVisibility()).map(({id}) => id)
  );

const clippedCode = (page) =>
  page.$$eval("pre", (listings) => listings.filter((pre) => pre.scrollWidth > pre.clientWidth + 1).length);

test("a chapter prints the figures in its closed notes, wraps its code, and closes the notes again", async () => {
  const {page} = await openPage("chapter-2.html", {beforeLoad, viewport: A4});
  await page.getByRole("button", {name: "Print this page"}).click();
  await printed(page);
  await page.emulateMedia({media: "print"});
  expect(await page.locator(".remark .figure").count()).toBeGreaterThan(0);
  expect(await undrawn(page)).toEqual([]);
  expect(await clippedCode(page)).toBe(0);
  expect(await page.locator(".problem-set summary").first().isVisible()).toBe(true);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  expect(await page.locator(".remark[open]").count()).toBe(0);
});

test(
  "one page prints every figure and exercise of the book, without the reader's answers",
  {timeout: 420_000},
  async () => {
    const {page, problems} = await openPage("print.html", {beforeLoad, viewport: A4});
    const answers = {version: 1, value: {"hansen-woodyard-beta": {progress: "solved", answer: 1.094}}};
    await page.evaluate((value) => localStorage.setItem("dswa:answers", value), JSON.stringify(answers));
    await page.getByRole("button", {name: "Print the whole book"}).click();
    await printed(page);
    await page.emulateMedia({media: "print"});

    const tooWide = await page.$$eval(".book :is(table, .katex-html, .figure, .cells)", (parts) =>
      parts.filter((part) => part.getBoundingClientRect().right > innerWidth + 1).map((part) => part.closest("[id]").id)
    );
    expect.soft(tooWide).toEqual([]);
    const blocks = fs.readdirSync("src").flatMap((file) => {
      const source = file.endsWith(".md") && file !== "studio.md" ? fs.readFileSync(`src/${file}`, "utf8") : "";
      return [...source.matchAll(/```(?:figure|cells|exercise)\nid: (.+)/g)].map(
        ([, id]) => `${file.slice(0, -3)}:${id}`
      );
    });
    const ids = await page.$$eval(".book [id]", (elements) => elements.map(({id}) => id));
    expect(blocks.filter((id) => !ids.includes(id))).toEqual([]);
    expect(ids.length).toBe(new Set(ids).size);
    const targets = await page.$$eval(".book a[href^='#']", (links) => links.map(({hash}) => hash.slice(1)));
    expect(targets.filter((id) => !ids.includes(decodeURIComponent(id)))).toEqual([]);
    expect(await undrawn(page)).toEqual([]);
    expect.soft(await page.locator(".desk [role=status]").textContent()).toBe("The book is ready, below.");
    expect(await page.locator(".book [data-progress=solved]").count()).toBe(0);
    expect(
      await page.$$eval(".book :not(.still) > .wave canvas:not(.wave-notes)", (all) =>
        all.every((canvas) => canvas.toDataURL().length > 5000)
      )
    ).toBe(true);
    expect(await clippedCode(page)).toBe(0);
    expect(await page.locator(".desk").isVisible()).toBe(false);

    await page.emulateMedia({media: "screen"});
    expect(await page.locator(".solution[open]").count()).toBe(0);
    await page.getByLabel("With worked solutions").check();
    expect(await page.locator(".solution[open]:visible").count()).toBe(await page.locator(".solution").count());
    expect(problems).toEqual([]);
  }
);
