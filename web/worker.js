// Pyodide, in a worker that can fetch nothing. python.js starts it, and gives it all of its files.

const TICK_MILLISECONDS = 20;
const SIGINT = 2;

const asModule = (bytes) => import(new FileReaderSync().readAsDataURL(new Blob([bytes], { type: "text/javascript" })));

// Python reads this very often while it runs. linelab_host.py explains what the signal is for.
function clock() {
  let last = performance.now();
  return {
    get 0() {
      const now = performance.now();
      if (now - last < TICK_MILLISECONDS) return 0;
      last = now;
      return SIGINT;
    },
    set 0(_) {},
  };
}

async function load(files, host, port) {
  globalThis.fetch = async (address) => {
    const name = String(address).split("/").pop();
    if (!(name in files)) throw new TypeError("Code in linelab has no network.");
    return new Response(files[name], { headers: { "Content-Type": name.endsWith(".wasm") ? "application/wasm" : "" } });
  };
  const { loadPyodide } = await asModule(files["pyodide.mjs"]);
  const createPyodideModule = (await asModule(files["pyodide.asm.mjs"])).default;
  const pyodide = await loadPyodide({ indexURL: "https://pyodide.invalid/", createPyodideModule });
  const globals = pyodide.toPy({ __name__: "linelab_host", send: (text) => port.postMessage(text) });
  pyodide.runPython(host, { globals, filename: "linelab_host.py" });
  const run = pyodide.runPython("Host(send).run", { globals });
  pyodide.setInterruptBuffer(clock());
  return run;
}

onmessage = async ({ data: { files, host }, ports: [port] }) => {
  onmessage = null;
  const fail = (error) => port.postMessage({ failure: error.message });
  const loading = load(files, host, port);
  loading.catch(fail);
  port.onmessage = ({ data }) => loading.then((run) => run(data)).catch(fail);
};
