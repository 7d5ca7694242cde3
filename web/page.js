// The page functions that linelab calls. src/app/system/browser/mod.rs declares them.

const element = (id) => document.getElementById(id);
let hasStopped = false;
let isTooLargeToLink = false;
let retry;

export const canvas = element;

// Antialiasing is off, because it would make the lines' canvas a multisampled target. That canvas must also keep its
// pixels between frames.
export const context = (id) =>
  element(id).getContext("webgl2", { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: id === "lines" });

// Shows a message that covers the app. Only the first error is shown, because it causes any later ones.
export function say(words) {
  if (!hasStopped) Object.assign(element("message"), { textContent: words, hidden: false });
  hasStopped = true;
}

export const fail = (reason) => say(`linelab has stopped. Reload the page to continue.\n\n${reason}`);

export function painted(title) {
  if (document.title !== title) document.title = title;
  if (hasStopped || element("message").hidden) return;
  element("message").hidden = true;
  element("screen").focus();
  performance.mark("first frame");
}

export function resize(width, height) {
  const screen = element("screen");
  if (screen.width !== width || screen.height !== height) Object.assign(screen, { width, height });
}

// Asks for a field's text. Code is sent to linelab while the user types, so that nothing is lost and the pixels update.
export function ask(text, isCode) {
  Object.assign(element("answer"), { value: text, spellcheck: !isCode });
  Object.assign(element("question"), { returnValue: "", className: isCode ? "code" : "" });
  element("question").showModal();
  if (isCode) element("answer").setSelectionRange(0, 0);
  else element("answer").select();
}

export function announce(text) {
  if (element("status").textContent !== text) element("status").textContent = text;
}

export const userAgent = () => navigator.userAgent;

// winit cancels every key press, which would stop the browser from pasting. So the paste keys are hidden from winit.
export function listenToClipboard(onPaste) {
  const isPaste = (event) =>
    ((event.ctrlKey || event.metaKey) && !event.altKey && (event.key.toLowerCase() === "v" || (event.code === "KeyV" && event.key > "~"))) ||
    (event.shiftKey && event.key === "Insert");
  addEventListener("keydown", (event) => isPaste(event) && event.stopPropagation(), { capture: true });
  addEventListener("paste", (event) => {
    if (!element("question").open) onPaste(event.clipboardData.getData("text"));
  });
}

export function listen(onFile, onLink, onAnswer, maxBytes) {
  // Reading one byte more than the limit is enough for linelab to see that the file is too large.
  const open = async (file) => file && onFile(file.name, new Uint8Array(await file.slice(0, maxBytes + 1).arrayBuffer()));
  element("chooser").onchange = ({ target }) => open(target.files[0]).finally(() => (target.value = ""));
  ondragover = (event) => event.preventDefault();
  ondrop = (event) => {
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  };
  onhashchange = () => location.hash.length > 1 && onLink(location.hash);
  onhashchange();
  const isCode = () => element("question").className === "code";
  element("answer").oninput = ({ target }) => isCode() && onAnswer(target.value, false);
  element("question").onclose = ({ target }) =>
    onAnswer(target.returnValue && !isCode() ? element("answer").value.trimEnd() : undefined, true);
  onbeforeunload = (event) => void ((isTooLargeToLink || retry) && event.preventDefault());
  for (const id of ["screen", "lines"]) {
    element(id).addEventListener("webglcontextlost", () =>
      say("This page has lost its WebGL context. This can happen when the GPU is reset or busy. Reload the page to continue."),
    );
  }
}

export const address = () => location.href.split("#")[0];

// With `keepsLast`, the browser's Back button returns to the work that this link replaces.
export function setLink(link, keepsLast) {
  isTooLargeToLink = link === undefined;
  clearTimeout(retry);
  retry = undefined;
  const wanted = isTooLargeToLink ? address() : `${address()}#${link}`;
  if (location.href === wanted) return;
  try {
    history[keepsLast ? "pushState" : "replaceState"](null, "", wanted);
  } catch {
    // Safari allows only so many changes a minute. Other browsers ignore the extra ones.
  }
  if (location.href !== wanted) retry = setTimeout(() => setLink(link, keepsLast), 500);
}

// Without HTTPS, only the older execCommand can copy. In an iframe, the browser may block both methods.
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    oncopy = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    if (!document.execCommand("copy")) prompt("Copy this:", text);
    oncopy = null;
  }
}

export const isForTouch = () => matchMedia("(pointer: coarse)").matches;

// A browser may refuse to store anything, as it does in some frames.
export function recall(name) {
  try {
    return localStorage.getItem(`linelab/${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keep(name, text) {
  try {
    localStorage.setItem(`linelab/${name}`, text);
    return true;
  } catch {
    return false;
  }
}

export const visit = (link) => void open(link, "_blank", "noopener");

export const choose = () => element("chooser").click();

export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
