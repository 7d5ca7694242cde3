// Runs Python for linelab, isolated from the site that hosts this page. src/app/system/browser/python.rs declares these
// functions.
//
// The page downloads Pyodide's files, and gives them to a worker inside a sandboxed frame. The frame has no origin and
// cannot make requests. So the user's code cannot read the site's data, or send requests as the site.

const FILES = ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json"];
// The approximate total size of the files. A server that compresses them does not report their real size.
const BYTES = 13_530_000;

const workers = new Map();
let lastId = 0;
let files;
let fetchedBytes = 0;
let hasEverStarted = false;

async function fetchFile(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${path}`);
  const counter = new TransformStream({
    transform(chunk, stream) {
      fetchedBytes += chunk.length;
      stream.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter)).arrayBuffer();
}

async function fetchFiles() {
  fetchedBytes = 0;
  const paths = ["worker.js", ...FILES.map((name) => `pyodide/${name}`)];
  const contents = await Promise.all(paths.map(fetchFile));
  fetchedBytes = BYTES;
  return Object.fromEntries(paths.map((path, index) => [path.split("/").pop(), contents[index]]));
}

async function connect(worker, host) {
  files ??= fetchFiles();
  const own = await files.catch((error) => {
    files = undefined;
    throw error;
  });
  if (worker.isStopped) return;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }) => {
    hasEverStarted = true;
    if (typeof data === "string") worker.output += data;
    else worker.failure = `Python has stopped: ${String(data?.failure).slice(0, 200)}`;
  };
  const frame = Object.assign(document.createElement("iframe"), { hidden: true, src: "sandbox.html" });
  frame.sandbox = "allow-scripts";
  frame.onload = () => frame.contentWindow.postMessage({ files: own, host }, "*", [port2]);
  document.body.append(frame);
  Object.assign(worker, { frame, port: port1 });
}

export function start(host) {
  const worker = { output: "" };
  workers.set(++lastId, worker);
  connect(worker, host).catch((error) => (worker.failure = `Python could not be loaded: ${error.message}`));
  return lastId;
}

export const send = (id, job) => workers.get(id).port.postMessage(job);

// What the worker has written since the last call, if anything.
export function receive(id) {
  const worker = workers.get(id);
  const output = worker.output;
  worker.output = "";
  if (!output && worker.failure) throw worker.failure;
  return output || undefined;
}

// Removing the frame also stops its worker.
export function stop(id) {
  const worker = workers.get(id);
  worker.isStopped = true;
  worker.port?.close();
  worker.frame?.remove();
  workers.delete(id);
}

// From 0 to 1 while Python is loading for the first time.
export const progress = () => (files && !hasEverStarted ? Math.min(fetchedBytes / BYTES, 1) : undefined);
