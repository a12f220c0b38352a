import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv/", "_build/"] },
  js.configs.recommended,
  { files: ["{shellnb,book}/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["tests/**/*.js"], languageOptions: { globals: globals.node } },
];
