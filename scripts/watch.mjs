// scripts/run --watch. The site that it serves stays in memory, so none of this reaches a release.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename, extname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { watch } from 'chokidar';
import { bundleSite, contentOf, isScratch } from './bundle-web.mjs';
import { root } from './engine-plugin.mjs';

// That of `perebor serve`, so that the page has the same drafts.
const DEFAULT_PORT = 8380;
// An editor may save in several steps, and a checkout changes many files.
const QUIET_MILLISECONDS = 60;
const SOURCES = ['web', 'wasm', 'core', 'CMakeLists.txt'];
const CORE_SOURCE = /^(core|wasm.bindings|CMakeLists)\b/;
const MEDIA_TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/markdown; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** The last site that was built, when that was, and what to show over it. */
const state = { files: {}, built: 0, notice: '' };
const listeners = new Set();

const tell = (listener) =>
  listener.write(`data: ${JSON.stringify({ built: state.built, notice: state.notice })}\n\n`);

function update(change) {
  Object.assign(state, change);
  listeners.forEach(tell);
}

/** Runs in the page, which is of the build `shown`. */
function follow(shown) {
  const box = document.createElement('pre');
  box.setAttribute('role', 'alert');
  box.style.cssText =
    'position:fixed;inset:auto 0 0;z-index:9999;max-height:60vh;margin:0;padding:1em;' +
    'overflow:auto;white-space:pre-wrap;background:#222;color:#fff;font:14px/1.4 monospace';
  let events;
  // A browser allows six connections to a server, so a tab that is not seen gives up its own.
  function listen() {
    events?.close();
    if (document.hidden) return;
    events = new EventSource('/.watch');
    events.onmessage = ({ data }) => {
      const { built, notice } = JSON.parse(data);
      if (built !== shown) return location.reload();
      box.textContent = notice;
      if (notice) document.documentElement.append(box);
      else box.remove();
    };
  }
  document.addEventListener('visibilitychange', listen);
  listen();
}

async function answer({ url }, response) {
  const name = url.replace(/\?.*/s, '').slice(1) || 'index.html';
  const send = (type) =>
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' });
  // Until a first build succeeds, an empty page shows why there is none.
  const page = !state.built && name.endsWith('.html') ? '<!doctype html>' : undefined;
  const body = Object.hasOwn(state.files, name) ? state.files[name] : page;
  if (name === '.watch') {
    listeners.add(send('text/event-stream').on('close', () => listeners.delete(response)));
    tell(response);
  } else if (body === undefined || name === 'offline.js') {
    // The service worker would keep this site for the next one on this port.
    response.writeHead(404).end();
  } else {
    const script = name.endsWith('.html') ? `<script>(${follow})(${state.built})</script>` : '';
    const content = await contentOf(body).catch((error) => {
      console.error(error.message);
      update({ notice: `${name} does not build.\n\n${error.message}` });
      return '<!doctype html>';
    });
    send(MEDIA_TYPES[extname(name)] ?? 'application/octet-stream').end(content + script);
  }
}

/** Gives the compiler's output if it fails. */
async function compileCore() {
  update({ notice: 'Compiling the core…' });
  const env = { PEREBOR_QUICK_LINK: '1', ...process.env };
  const build = spawn('scripts/build', ['core'], { cwd: root, env });
  let output = '';
  for (const stream of [build.stdout, build.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      process.stderr.write(text);
      output += text;
    });
  }
  const [code] = await once(build, 'close');
  // Ninja's progress and its command lines would hide the error.
  const lines = stripVTControlCharacters(output).replace(
    /^(\[\d+\/\d+\]|.*em\+\+ .* -o ).*\n/gm,
    '',
  );
  return code === 0 ? undefined : `The core does not compile.\n\n${lines}`;
}

async function bundle() {
  const start = Date.now();
  try {
    update({ files: await bundleSite({ minify: false }), built: Date.now(), notice: '' });
    console.log(`Built in ${Date.now() - start} ms.`);
  } catch (error) {
    // esbuild has printed its own.
    if (!error.errors) console.error(error.message);
    update({ notice: `The page does not build.\n\n${error.message}` });
  }
}

async function listen(port) {
  const server = createServer(answer);
  const on = (port) => once(server.listen(port, '127.0.0.1'), 'listening');
  await (port === undefined ? on(DEFAULT_PORT).catch(() => on(0)) : on(Number(port)));
  return `http://127.0.0.1:${server.address().port}/`;
}

try {
  const { values } = parseArgs({
    options: { watch: { type: 'boolean' }, port: { type: 'string' } },
  });
  console.log(`Perebor is at ${await listen(values.port)}, and follows its source.`);
} catch (error) {
  console.error(`scripts/run: ${error.message}`);
  process.exit(2);
}

const changed = new Set(['core']);
const ignored = (path) => path !== root && isScratch(basename(path));
const watcher = watch(SOURCES, { cwd: root, ignoreInitial: true, ignored });
watcher.on('all', (_, path) => changed.add(path));
await once(watcher, 'ready');

for (let coreFault; ;) {
  const paths = [...changed];
  changed.clear();
  if (paths.some((path) => CORE_SOURCE.test(path))) coreFault = await compileCore();
  if (coreFault) update({ notice: coreFault });
  else await bundle();
  if (changed.size === 0) await once(watcher, 'all');
  await sleep(QUIET_MILLISECONDS);
}
