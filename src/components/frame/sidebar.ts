// Framework's sidebar, mended for assistive technology and for phones, with the book's own search.
const element = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: object): HTMLElementTagNameMap[Tag] =>
  Object.assign(document.createElement(tag), properties);

export function adoptSidebar(sidebar: HTMLElement, toggle: HTMLInputElement): void {
  sidebar.setAttribute("aria-label", "Contents");
  sidebar.querySelector(".observablehq-link-active a")?.setAttribute("aria-current", "page");
  toggle.setAttribute("aria-label", "Contents");
  // A list may hold only items, and a <summary> belongs only in <details>.
  const close = sidebar.querySelector("#observablehq-sidebar-close");
  if (close) sidebar.querySelector("li")?.append(close);
  for (const summary of sidebar.querySelectorAll("section > summary")) {
    const name = element("p", {className: "kicker section-name"});
    name.append(...summary.childNodes);
    summary.replaceWith(name);
  }
  sidebar.addEventListener("click", ({target}) => {
    const link = (target as Element).closest("a");
    if (!link || matchMedia(BESIDE_THE_TEXT).matches) return;
    // It covers the text, and stays open for as long as it is ticked or has the focus.
    Object.assign(toggle, {checked: false, indeterminate: true});
    if (sidebar.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();
    try {
      sessionStorage.removeItem("observablehq-sidebar");
    } catch {
      // Without storage, the next page does not know that it was open.
    }
  });
  addSearchBox(sidebar, toggle);
  addSkipLink();
}

/** The page's first stop for a keyboard. It leaves the address alone, whose hash holds the reader's inputs. */
function addSkipLink(): void {
  const link = element("a", {className: "skip-link", href: "#observablehq-main", textContent: "Skip to the text"});
  link.addEventListener("click", (event) => {
    event.preventDefault();
    const main = document.querySelector("main");
    main?.setAttribute("tabindex", "-1");
    main?.addEventListener("blur", () => main.removeAttribute("tabindex"), {once: true});
    main?.focus();
  });
  document.body.prepend(link);
}

/** Framework's own breakpoint. */
const BESIDE_THE_TEXT = "(min-width: calc(640px + 6rem + 272px))";

function addSearchBox(sidebar: HTMLElement, toggle: HTMLInputElement): void {
  const box = element("input", {type: "search", placeholder: "Search"});
  const [holder, results] = [
    element("div", {id: "observablehq-search"}),
    element("div", {className: "search-results"})
  ];
  box.setAttribute("aria-label", "Search the book");
  holder.dataset.shortcut = "/";
  holder.append(box);
  sidebar.firstElementChild?.after(holder, results);
  let started: Promise<() => unknown> | undefined;
  const start = (): Promise<() => unknown> =>
    (started ??= import("../book/search.js").then(({startSearch}) => startSearch(box, results)));
  box.addEventListener("focus", start);
  box.addEventListener("keydown", ({key}) => key === "Enter" && start().then((followBest) => followBest()));
  addEventListener("keydown", (event) => {
    const isSlash = event.key === "/" && event.target === document.body && !event.ctrlKey && !event.metaKey;
    if (!isSlash && !(event.code === "KeyK" && event.metaKey)) return;
    event.preventDefault();
    // A closed sidebar cannot take the focus.
    const {checked, indeterminate} = toggle;
    Object.assign(toggle, {checked: true, indeterminate: false});
    box.focus();
    box.select();
    Object.assign(toggle, {checked, indeterminate});
  });
}
