import {cellsLoaded, downloadFrom, openPage} from "./site.js";

export const press = (page, name) => page.getByRole("button", {name, exact: true}).first().click();

export const showTab = (page, name) => page.getByRole("tab", {name}).click();

/** The studio's live picture, once it has caught up. */
export async function studioView(page) {
  await cellsLoaded(page);
  await page.locator(".studio-view .live[data-state=ready]").waitFor({state: "attached", timeout: 60_000});
  return page.locator(".studio-view");
}

export async function openStudio(hash = "", options = {}) {
  const opened = await openPage(`studio.html${hash}`, options);
  return {...opened, view: await studioView(opened.page)};
}

/** The design as the studio would save it. */
export async function designIn(page) {
  await showTab(page, "Files");
  return JSON.parse(await downloadFrom(page.locator(".studio"), "Design (JSON)"));
}

export const giveFile = (page, name, content) =>
  page.locator("input[type=file]").setInputFiles({name, mimeType: "text/plain", buffer: Buffer.from(content)});

export const notices = (page) => page.locator(".notices").innerText();
