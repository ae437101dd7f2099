import js from "@eslint/js";
import {defineConfig, globalIgnores} from "eslint/config";
import tseslint from "typescript-eslint";

/** The folders of lib/, lowest first. Each imports only from those before it. */
const LAYERS = ["numerics", "antenna", "analytical", "fullwave", "synthesis", "thesis", "formats"];

const layerRules = LAYERS.map((layer, index) => ({
  files: [`lib/${layer}/**`],
  rules: {
    "no-restricted-globals": ["error", "window", "document", "navigator", "localStorage", "fetch", "process", "Buffer"],
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: "^(node:|npm:|observablehq:|@observablehq/)|/(src|tools)/",
            message: "lib/ is free of Node, DOM and Framework."
          },
          {
            regex: `\\.\\./(${[...LAYERS.slice(index + 1), "index"].join("|")})[/.]`,
            message: `lib/${layer} imports only from the layers beneath it.`
          }
        ]
      }
    ]
  }
}));

export default defineConfig(
  globalIgnores(["dist", "build", "src/lib", "src/.observablehq"]),
  js.configs.recommended,
  tseslint.configs.strict,
  {rules: {"no-eval": "error", "no-new-func": "error", eqeqeq: ["error", "always", {null: "ignore"}]}},
  {files: ["**/*.js"], languageOptions: {globals: {process: "readonly", console: "readonly"}}},
  {files: ["{lib,src,tools}/**/*.ts"], rules: {"@typescript-eslint/explicit-module-boundary-types": "error"}},
  layerRules
);
