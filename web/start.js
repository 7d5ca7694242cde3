import start from "./linelab.js";
import { context, fail, say } from "./page.js";

if (!globalThis.WebAssembly || !context("screen") || !context("lines")) {
  say(
    "linelab needs WebGL 2 and WebAssembly, and this browser does not support both. " +
      "Turn on hardware acceleration in its settings, try another browser, or use the desktop program.",
  );
} else {
  start().catch(fail);
}
