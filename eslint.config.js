import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import globals from "globals";
import ts from "typescript-eslint";

/** What each folder of src/ may import. docs/architecture.md draws the same. */
const PURE = ["roles", "cells", "messages", "solver", "problem", "reader", "model", "report"];
const MAY_IMPORT = {
  solver: [],
  roles: [],
  cells: ["roles"],
  messages: ["roles"],
  problem: ["roles", "solver"],
  reader: ["roles", "cells", "messages", "solver", "problem"],
  model: ["roles", "cells", "solver", "problem", "reader"],
  report: PURE,
  places: PURE,
  scenarios: PURE,
  planner: [...PURE, "scenarios"],
  workbook: PURE,
  files: [...PURE, "workbook"],
  functions: [...PURE, "planner"],
  taskpane: [...PURE, "planner", "workbook", "places", "scenarios"],
  excel: [...PURE, "planner", "workbook", "functions", "taskpane"],
  playground: [...PURE, "planner", "workbook", "functions", "taskpane", "files"],
  cli: [...PURE, "scenarios", "planner", "workbook", "files"],
};

const boundaries = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const others = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${others.join("|")})/` }, ...(folder === "cli" ? [] : [{ regex: "^node:" }])];
  const office = folder === "excel" ? [] : ["Office", "Excel", "CustomFunctions", "OfficeExtension"];
  const dom = ["taskpane", "excel", "playground"].includes(folder) ? [] : ["window", "document", "localStorage"];
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...office, ...dom] },
  };
});

export default ts.config(
  { ignores: ["dist", ".cache", "**/*.{css,html,wat}"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["test/**/*.js", "bench/**/*.js"],
    languageOptions: { globals: { ...globals.jest, ...globals.browser, Excel: "readonly" } },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "react-hooks": hooks },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  boundaries,
);
