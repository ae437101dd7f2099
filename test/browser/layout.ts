export const LAPTOP = {width: 1366, height: 650};
export const PHONE = {width: 360, height: 740};

/** Finds and measures in one step. A locator takes two, and a mark that is redrawn between them measures nothing. */
export const boxOf = (page, selector) =>
  page.evaluate((wanted) => document.querySelector(wanted).getBoundingClientRect().toJSON(), selector);

/** For each block that keeps room for itself: the room, and the height of what is drawn in it. */
export const reservedBlocks = (page) =>
  page.$$eval("[data-reserve]", (blocks) =>
    blocks.map((block) => {
      const reserved = parseFloat(getComputedStyle(block).minHeight);
      block.style.minHeight = "0";
      const needed = block.offsetHeight;
      block.style.minHeight = "";
      return {key: block.dataset.reserve, reserved, needed};
    })
  );

/** Scrolls a live figure into view and waits until it has caught up with its inputs. */
export async function settle(live) {
  await live.locator(".live-view").scrollIntoViewIfNeeded();
  await live
    .and(live.page().locator("[data-state=ready], [data-state=failed]"))
    .waitFor({state: "attached", timeout: 60_000});
}

/** Opens every note, and waits for every figure and visible cell. */
export async function computeAllFigures(page) {
  await page.$$eval(".remark", (notes) => notes.forEach((note) => (note.open = true)));
  for (const live of await page.locator(".live[data-state]:visible").all()) await settle(live);
  if (await page.locator(".sheet").count())
    await page.locator(".sheet[data-state=settled]").waitFor({timeout: 120_000});
  await page.waitForFunction(() =>
    [...document.querySelectorAll(".cells > [data-reserve]")].every((cell) => cell.children.length)
  );
}

/** The height of each figure with its title and controls, but not its caption; of cells, from first input to first plot. */
export const figureHeights = (page) =>
  page.$$eval(".figure, .cells", (figures) =>
    figures.map((figure) => {
      const first = figure.matches(".cells") ? figure.querySelector("form") : figure;
      const last = figure.querySelector(".live, :is(.observablehq--block svg, .observablehq--block canvas)") ?? first;
      return {
        id: figure.id,
        height: first ? last.getBoundingClientRect().bottom - first.getBoundingClientRect().top : 0
      };
    })
  );
