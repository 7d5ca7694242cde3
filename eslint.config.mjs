// Settings for the JavaScript linter that scripts/lint.sh runs. It installs these packages under target/tools.

import { createRequire } from "node:module";

const require = createRequire(new URL("target/tools/node/", import.meta.url));
const globals = require("globals");

export default [
  require("@eslint/js").configs.recommended,
  { rules: { "no-unused-vars": ["error", { argsIgnorePattern: "^_" }] } },
  { files: ["web/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["web/worker.js"], languageOptions: { globals: globals.worker } },
];
