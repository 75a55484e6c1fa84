import js from "@eslint/js";
import globals from "globals";

// One effect in a statement, and one statement on a short line.
const plainCode = {
  curly: ["error", "multi-line"],
  eqeqeq: "error",
  "max-depth": ["error", 3],
  "max-len": ["error", { code: 100 }],
  "max-lines-per-function": ["error", { max: 50, skipBlankLines: true, skipComments: true }],
  "max-statements-per-line": "error",
  "no-cond-assign": ["error", "always"],
  "no-multi-assign": "error",
  "no-nested-ternary": "error",
  "no-return-assign": ["error", "always"],
  "no-sequences": ["error", { allowInParentheses: false }],
  "no-unused-expressions": "error",
  "no-void": "error",
  "one-var": ["error", "never"],
  "prefer-const": "error",
  "no-restricted-syntax": [
    "error",
    {
      selector: "AssignmentExpression:not(ExpressionStatement > *, ForStatement > .update)",
      message: "Give an assignment a statement of its own.",
    },
    {
      selector: "AssignmentExpression[left.type='ArrayPattern'][right.type='ArrayExpression']",
      message: "Assign one thing in a statement.",
    },
    {
      selector: "VariableDeclarator[id.type='ArrayPattern'][init.type='ArrayExpression']",
      message: "Declare one thing in a statement.",
    },
  ],
};

// Model text is only ever shown as text.
const markupProperties = ["innerHTML", "outerHTML", "insertAdjacentHTML"];
const noMarkup = {
  "no-restricted-properties": ["error", ...markupProperties.map((property) => ({ property }))],
};

// Paths are from the root of the repository, where the lint script runs.
export default [
  js.configs.recommended,
  { files: ["web/src/**", "web/test/**"], languageOptions: { globals: globals.browser } },
  { files: ["web/measure-site.js"], languageOptions: { globals: globals.browser } },
  { files: ["web/*.js", "web/test/**", "**/*.cjs"], languageOptions: { globals: globals.node } },
  { files: ["web/**/*.js"], rules: plainCode },
  { files: ["web/src/**/*.js"], rules: noMarkup },
];
