import js from "@eslint/js";
import globals from "globals";

// Paths are from the root of the repository, where the lint script runs.
export default [
  js.configs.recommended,
  { files: ["web/src/**", "web/test/**"], languageOptions: { globals: globals.browser } },
  { files: ["web/*.js", "web/test/**", "**/*.cjs"], languageOptions: { globals: globals.node } },
  {
    // Model text is only ever shown as text.
    files: ["web/src/**"],
    rules: { "no-restricted-properties": ["error", ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property }))] },
  },
];
