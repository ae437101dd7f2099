// Every page of the book in one document, for printing: each is run in turn, and copied once its figures are drawn.
import {html} from "npm:htl";
import {button, copyOf} from "../components/base/dom.js";
import {formatList} from "../components/base/format.js";
import {backstage, until} from "../components/book/backstage.js";
import {type BookPage, bookPages, pageAt} from "../components/book/pages.js";
import {reporting} from "../components/frame/notice.js";
import {beforePrinting} from "../components/frame/printing.js";

/** These are tools, and have nothing to read on paper. */
const TOOLS = ["studio", "notebook", "work", "setting", "marking", "print"];

const ONLY_ON_SCREEN =
  "button:not(.term), .button, .menu, .open-cells, .cells-hint, .presets, .contents, .definition, [type=range]";
const UNFINISHED =
  ".live[data-state]:not([data-state=ready], [data-state=failed]), .cells > [data-reserve]:not(:has(*))";

const FAILED = ".observablehq--error, .live[data-state=failed]";

const nextFrame = (): Promise<unknown> => new Promise((resolve) => requestAnimationFrame(resolve));

async function copyPage({name, title}: BookPage, page: Document): Promise<HTMLElement> {
  page.defaultView?.dispatchEvent(new Event("beforeprint"));
  await until(() => !page.querySelector(`${UNFINISHED}, observablehq-loading`), `“${title}”`);
  await nextFrame().then(nextFrame); // a figure in a note that has just opened is redrawn at its width
  const main = page.querySelector("main") as HTMLElement;
  const copy = html`<article class="chapter" id=${name}>${[...document.importNode(main, true).childNodes]}</article>`;
  const [canvases, menus] = [main.querySelectorAll("canvas"), main.querySelectorAll("select")];
  copy.querySelectorAll("canvas").forEach((canvas, i) => canvas.replaceWith(copyOf(canvases[i])));
  copy.querySelectorAll("select").forEach((menu, i) => (menu.selectedIndex = menus[i].selectedIndex));
  for (const element of copy.querySelectorAll(ONLY_ON_SCREEN)) element.remove();
  for (const control of copy.querySelectorAll<HTMLElement>("input, select, button")) control.inert = true;
  keepApart(copy, name);
  for (const {href} of page.querySelectorAll<HTMLLinkElement>("link[rel=stylesheet]")) {
    const isLinked = [...document.querySelectorAll("link")].some((link) => link.href === href);
    if (!isLinked) document.head.append(html`<link rel="stylesheet" href=${href} />`);
  }
  return copy;
}

/** Pages use the same ids for clip paths, controls and sections, so each page's get its name in front. */
function keepApart(copy: HTMLElement, name: string): void {
  for (const element of copy.querySelectorAll("*")) {
    for (const attribute of element.attributes) {
      const {localName, value} = attribute;
      if (/^(id|for|name|aria-(labelledby|describedby))$/.test(localName))
        attribute.value = value.replace(/\S+/g, `${name}:$&`);
      else if (value.includes("url(#")) attribute.value = value.replaceAll("url(#", `url(#${name}:`);
      else if (localName === "href" && value.startsWith("#")) attribute.value = `#${name}:${value.slice(1)}`;
    }
  }
}

/** A link to another chapter stays within the document, and so within a PDF. */
function joinLinks(book: HTMLElement, pages: BookPage[]): void {
  for (const link of book.querySelectorAll<HTMLAnchorElement>("a[href]:not([href^='#'])")) {
    const page = pages.find(({name}) => name === pageAt(link.href));
    if (page && !link.search && !link.hash.includes("="))
      link.setAttribute("href", `#${page.name}${link.hash.replace("#", ":")}`);
  }
}

export function wholeBook(): HTMLElement {
  const pages = bookPages().filter(({name}) => !TOOLS.includes(name));
  const status = html`<p role="status"></p>`;
  const withAnswers = html<HTMLInputElement>`<input type="checkbox" onchange=${showAnswers} />`;
  const book = html`<div class="book"></div>`;
  let gathering: Promise<void> | undefined;

  function showAnswers(): void {
    for (const solution of book.querySelectorAll(".solution")) solution.toggleAttribute("open", withAnswers.checked);
  }

  async function gather(): Promise<void> {
    const chapters: HTMLElement[] = [];
    for (const [i, page] of pages.entries()) {
      status.textContent = `Drawing ${i + 1} of ${pages.length}: ${page.title}…`;
      chapters.push(await backstage(page.name, (document) => copyPage(page, document)));
    }
    const entries = pages.slice(1).map(({name, title}) => html`<li><a href="#${name}">${title}</a></li>`);
    const contents = html`<nav class="chapter" aria-label="The printed book">
      <h1>${pages[0].title}</h1>
      <ul>
        ${entries}
      </ul>
    </nav>`;
    book.replaceChildren(contents, ...chapters);
    joinLinks(book, pages);
    showAnswers();
    await nextFrame().then(() => document.fonts.ready);
    const faulty = pages.filter((_, i) => chapters[i].querySelector(FAILED)).map(({title}) => `“${title}”`);
    status.textContent = `The book is ready, below${faulty.length > 0 ? `, but part of ${formatList(faulty)} failed` : ""}.`;
  }

  const gatherOnce = (): Promise<void> =>
    (gathering ??= gather().catch((error: unknown) => {
      gathering = undefined;
      status.textContent = "";
      throw error;
    }));
  beforePrinting(gatherOnce);
  const start = button(
    "Print the whole book",
    reporting(() => gatherOnce().then(() => print())),
    "primary"
  );
  return html`<div class="whole-book">
    <div class="desk">
      <div class="actions">
        ${start}<label class="tick">${withAnswers}<span>With worked solutions and answers</span></label>
      </div>
      ${status}
    </div>
    ${book}
  </div>`;
}
