import fs from "node:fs";
import path from "node:path";
import js from "@eslint/js";
import {importX} from "eslint-plugin-import-x";
import {defineConfig, globalIgnores} from "eslint/config";
import tseslint from "typescript-eslint";

/** Folders, lowest first. Each imports only from those before it. */
const LIBRARY = [
  "kernel",
  "numerics",
  "antenna",
  "analytical",
  "fullwave",
  "harmonics",
  "analysis",
  "fabrication",
  "requirement",
  "optimize",
  "tapers",
  "catalogue",
  "synthesis",
  "measurement",
  "formats",
  "kit",
  "parallel"
];
const COMPONENTS = ["base", "documents", "workers", "state", "book", "frame", "inputs", "plots", "antenna", "thesis"];

const APPLICATIONS = ["studio", "notebook", "classroom"];
const PAGES = fs.readdirSync(path.join(import.meta.dirname, "src/figures"));

const TOOLS = {regex: "^(\\.\\./)+tools/", message: "src/ does not import tools/."};
const PLATFORM = {
  regex: "^(node:|npm:|observablehq:|@observablehq/)",
  message: "This is free of Node, DOM and Framework."
};

/** A later entry replaces an earlier one for the same file, so each repeats the rule about tools/. */
const refusing = (files, ...patterns) => ({
  files: [files],
  rules: {"no-restricted-imports": ["error", {patterns: [TOOLS, ...patterns]}]}
});
const folders = (names, message) => ({regex: `^(\\.\\./)+(${names.join("|")})[/.]`, message});
const except = (names, own) => names.filter((name) => name !== own);

const importOrder = [
  refusing("src/**"),
  refusing(
    "src/studies/**",
    PLATFORM,
    folders(["components", ...APPLICATIONS, "figures", "data"], "The book's studies build on lib/ alone.")
  ),
  ...LIBRARY.map((layer, i) =>
    refusing(
      `lib/${layer}/**`,
      PLATFORM,
      folders(["src"], "lib/ does not import src/."),
      folders([...LIBRARY.slice(i + 1), "index"], `lib/${layer} imports only from the layers beneath it.`)
    )
  ),
  ...COMPONENTS.map((layer, i) =>
    refusing(
      `src/components/${layer}/**`,
      ...(layer === "documents" ? [PLATFORM, folders(["base", "studies"], "Documents build on lib/ alone.")] : []),
      folders(
        [...COMPONENTS.slice(i + 1), ...APPLICATIONS, "figures", "data"],
        `components/${layer} imports only from the layers beneath it.`
      )
    )
  ),
  ...APPLICATIONS.map((name) =>
    refusing(
      `src/${name}/**`,
      folders([...except(APPLICATIONS, name), "figures", "data"], `The ${name} builds on components/ and lib/ alone.`)
    )
  ),
  // Marking gathers the exercises of every page.
  ...except(PAGES, "marking").map((page) =>
    refusing(
      `src/figures/${page}/**`,
      folders([...except(PAGES, page), "figures"], "What two pages share belongs in components/.")
    )
  )
];

/** Our modules name each other as .js and are written as .ts. */
const typescriptResolver = {
  interfaceVersion: 3,
  resolve(specifier, importer) {
    const file = path.resolve(path.dirname(importer), specifier.replace(/\.js$/, ".ts"));
    return specifier.startsWith(".") && fs.existsSync(file) ? {found: true, path: file} : {found: false};
  }
};

export default defineConfig(
  globalIgnores(["dist", "build", "src/lib", "src/.observablehq"]),
  js.configs.recommended,
  tseslint.configs.strict,
  {rules: {"no-eval": "error", "no-new-func": "error", eqeqeq: ["error", "always", {null: "ignore"}]}},
  {files: ["test/**"], rules: {"@typescript-eslint/no-unused-expressions": ["error", {allowTaggedTemplates: true}]}},
  {files: ["**/*.js"], languageOptions: {globals: {process: "readonly", console: "readonly"}}},
  {
    files: ["{lib,src,tools}/**/*.ts"],
    plugins: {"import-x": importX},
    settings: {
      "import-x/resolver-next": [typescriptResolver],
      "import-x/extensions": [".ts"],
      "import-x/parsers": {"@typescript-eslint/parser": [".ts"]}
    },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "import-x/no-cycle": ["error", {includeTypes: true}]
    }
  },
  {
    files: ["lib/**", "src/studies/**", "src/components/documents/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        "window",
        "document",
        "navigator",
        "localStorage",
        "fetch",
        "process",
        "Buffer"
      ]
    }
  },
  importOrder
);
