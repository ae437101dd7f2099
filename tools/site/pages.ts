import {readIfPresent} from "./files.js";

/** The sidebar, in reading order. Each name is a file in src/ and a URL. */
const SECTIONS = {
  "Optional: antennas from the start": ["primer-radiation", "primer-dipole", "primer-arrays"],
  "The course, in order": [
    "chapter-1",
    "surface-wave",
    "chapter-2",
    "chapter-3",
    "chapter-4",
    "feed-and-wave",
    "chapter-5",
    "beyond",
    "worth-building"
  ],
  "The workshop": ["studio", "notebook", "lab", "solver"],
  "The thesis, checked": ["rerun", "appendix-a", "appendix-b", "appendix-c", "appendix-d", "thesis-index"],
  "Look-up": ["symbols", "glossary", "references"],
  "For a class": ["work", "print", "instructors", "setting", "marking"]
};

interface Page {
  name: string;
  path: string;
}

/** The pages that exist, each named by the `title` of its front matter or else by its heading. */
export function sidebarPages(): {name: string; pages: Page[]}[] {
  return Object.entries(SECTIONS)
    .map(([name, slugs]) => ({name, pages: slugs.flatMap(describePage)}))
    .filter(({pages}) => pages.length > 0);
}

/** For the head of every page, where `bookPages` reads it. */
export function pageList(homeTitle: string): string {
  const pages = sidebarPages().flatMap(({pages}) => pages.map(({name, path}) => ({name: path.slice(1), title: name})));
  const json = JSON.stringify([{name: "index", title: homeTitle}, ...pages]).replaceAll("<", "\\u003c");
  return `<script type="application/json" id="book-pages">${json}</script>`;
}

function describePage(slug: string): Page[] {
  const source = readIfPresent(`src/${slug}.md`);
  const name = /^(?:title:|#) +(["']?)(.+?)\1\s*$/m.exec(source)?.[2] ?? slug;
  return source ? [{name, path: `/${slug}`}] : [];
}
