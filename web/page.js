// All that linelab asks of the page. src/app/system/browser/mod.rs declares these.

const element = (id) => document.getElementById(id);
let hasStopped = false;
let isTooLargeToLink = false;
let retry;

export const canvas = element;

// Antialiasing would make the lines' canvas another kind of target. Its pixels must also outlast a pause.
export const context = (id) =>
  element(id).getContext("webgl2", { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: id === "lines" });

// Covers the app with words. The first trouble is the cause of any others.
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

// Code goes to linelab as it is typed, so that nothing is lost and the pixels follow.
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

// winit cancels every key press, and then the browser would never paste.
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
  // One byte more than the limit is enough to be refused.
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

// A page served without HTTPS has only the older way to copy, and one in a frame may be denied both.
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
