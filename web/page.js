// All that linelab asks of the page. src/app/system/browser.rs declares these.

const element = (id) => document.getElementById(id);
let hasStopped = false;
let isTooLargeToLink = false;

export const canvas = element;

// Antialiasing would make the lines' canvas another kind of target. Its pixels must also outlast a pause.
export const context = (id) =>
  element(id).getContext("webgl2", { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: id === "lines" });

// Covers the app with words. The first trouble is the cause of any others.
export function say(words) {
  if (!hasStopped) Object.assign(element("message"), { textContent: words, hidden: false });
  hasStopped = true;
}

export const fail = (reason) => say(`linelab has stopped. Reload the page to go on.\n\n${reason}`);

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

export function ask(text) {
  element("answer").value = text;
  element("question").returnValue = "";
  element("question").showModal();
  element("answer").select();
}

export function listen(onFile, onLink, onAnswer, mostBytes) {
  // One byte more than the limit is enough to be refused.
  const open = async (file) => file && onFile(file.name, new Uint8Array(await file.slice(0, mostBytes + 1).arrayBuffer()));
  element("chooser").onchange = ({ target }) => open(target.files[0]).finally(() => (target.value = ""));
  ondragover = (event) => event.preventDefault();
  ondrop = (event) => {
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  };
  onhashchange = () => location.hash.length > 1 && onLink(location.hash);
  onhashchange();
  element("question").onclose = ({ target }) => onAnswer(target.returnValue ? element("answer").value.trimEnd() : undefined);
  onbeforeunload = (event) => void (isTooLargeToLink && event.preventDefault());
  for (const id of ["screen", "lines"]) {
    element(id).addEventListener("webglcontextlost", () =>
      say("The browser has taken WebGL away from this page, as it does when the graphics card is reset or busy. Reload the page to go on."),
    );
  }
}

export const address = () => location.href.split("#")[0];

export function setLink(link) {
  isTooLargeToLink = link === undefined;
  try {
    history.replaceState(null, "", isTooLargeToLink ? address() : `${address()}#${link}`);
  } catch {
    // Safari allows only so many changes a minute. The next one will catch up.
  }
}

// A page served without HTTPS has no clipboard, and one in a frame may be denied it.
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    prompt("Copy this:", text);
  }
}

export const visit = (link) => void open(link, "_blank", "noopener");

export const choose = () => element("chooser").click();

export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
