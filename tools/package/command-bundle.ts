import type {BuildOptions} from "esbuild";

/** How the command is bundled, with its dependencies. Some of those are CommonJS, and need a `require`. */
export const COMMAND_BUNDLE = {
  platform: "node",
  mainFields: ["module", "main"],
  banner: {js: `const require = (await import("node:module")).createRequire(import.meta.url);`}
} satisfies BuildOptions;
