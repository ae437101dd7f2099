// Leaving a page and coming back to it, and the notices that appear on the way.
import {expect, test} from "vitest";
import {encodeLink} from "../../lib/formats/link.js";
import {cellsLoaded, figureOn, openPage, type} from "./site.js";
import {giveFile, openStudio, showTab} from "./studio-page.js";

const linkTo = (innerPermittivity) =>
  `index.html#live-antenna&inputs=${encodeLink({"live-antenna": {innerPermittivity}})}`;

async function permittivityOn(page) {
  await cellsLoaded(page);
  return Number(await (await figureOn(page, "live-antenna")).getByRole("textbox", {name: "Permittivity"}).inputValue());
}

test("Back and Reload keep the inputs that were moved after a link was opened, and a new link replaces them", async () => {
  const {page, problems} = await openPage(linkTo(1.2));
  expect(await permittivityOn(page)).toBe(1.2);
  await type(await figureOn(page, "live-antenna"), "Permittivity", "1.7");
  await page.goto(new URL("glossary.html", page.url()).href);
  await page.goBack();
  expect(await permittivityOn(page)).toBe(1.7);
  await page.reload();
  expect(await permittivityOn(page)).toBe(1.7);

  await Promise.all([page.waitForEvent("load"), page.goto(new URL(linkTo(1.5), page.url()).href)]);
  expect(await permittivityOn(page)).toBe(1.5);
  expect(problems).toEqual([]);
});

test("on a phone a refusal covers no button, and goes when the reader moves on", async () => {
  const {page} = await openStudio("", {viewport: {width: 360, height: 740}, hasTouch: true});
  await showTab(page, "Shape");
  await giveFile(page, "notes.txt", "not a design");
  const notice = page.locator(".notice.problem");
  await notice.waitFor();
  const covered = () =>
    page.$$eval(".studio :is(button, [role=tab])", (buttons) =>
      buttons.flatMap((button) => {
        const {x, y, width, height} = button.getBoundingClientRect();
        const isCovered = document.elementFromPoint(x + width / 2, y + height / 2)?.closest(".notice");
        return isCovered ? button.textContent : [];
      })
    );
  await expect.poll(covered).toEqual([]);
  await type(page.getByRole("tabpanel"), "Probe height", "12");
  await notice.waitFor({state: "detached"});
});
