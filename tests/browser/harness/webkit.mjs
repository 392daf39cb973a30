// WebKit, Safari's engine, through plain WebDriver calls to WebKitGTK on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { findProgram } from './programs.mjs';

const SCREEN = '2000x4000x24';
const PATIENCE = 120_000;
const POLL = 100;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Tries until `attempt` gives something true. */
async function eventually(attempt, what) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    const value = await attempt();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await pause(POLL);
  }
}

/** Starts a display and the driver. Gives a function that calls the driver, and one that ends both. */
async function startDriver(dark) {
  const home = await mkdtemp(join(tmpdir(), 'perebor-webkit-'));
  const screen = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', SCREEN];
  const display = spawn(findProgram('XVFB', ['Xvfb']), screen, {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(display.stdout, 'data');
  const port = await freePort();
  const driver = spawn(
    findProgram('WEBKIT_DRIVER', ['WebKitWebDriver']),
    ['--host=127.0.0.1', `--port=${port}`],
    {
      stdio: 'ignore',
      env: {
        ...process.env,
        DISPLAY: `:${String(number).trim()}`,
        GTK_THEME: dark ? 'Adwaita:dark' : 'Adwaita',
        NO_AT_BRIDGE: '1',
        // Without a graphics card, this is cheaper than emulating one.
        WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
        XDG_DATA_HOME: home,
      },
    },
  );
  // The browser ends with its display.
  const kill = () => [driver, display].forEach((child) => child.kill());
  process.once('exit', kill);

  async function call(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    const request = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(PATIENCE) };
    const { value } = await (await fetch(url, request)).json();
    if (value?.error) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
  await eventually(() => call('GET', '/status').catch(() => {}), 'WebKitWebDriver');
  const stop = () => (kill(), rm(home, { recursive: true, force: true, maxRetries: 5 }));
  return { call, stop };
}

/** Opens a window of WebKit. Its methods are named after Playwright's. */
export async function launchWebKit({ dark = false } = {}) {
  const { call, stop } = await startDriver(dark);
  // The driver can miss the end of a load, and would then wait for ever.
  const alwaysMatch = { pageLoadStrategy: 'none', timeouts: { script: PATIENCE } };
  const { sessionId } = await call('POST', '/session', { capabilities: { alwaysMatch } });
  const send = (method, path, body) => call(method, `/session/${sessionId}${path}`, body);

  /** Runs a function in the page, on arguments that are JSON, and waits for what it gives. */
  const evaluate = (run, ...args) =>
    send('POST', '/execute/sync', { script: `return (${run})(...arguments)`, args });
  const act = (source) => send('POST', '/actions', { actions: [{ id: source.type, ...source }] });

  const tabs = [await send('GET', '/window')];

  return {
    evaluate,
    /** Goes to a tab, counted from 0, and opens it if it is the next. */
    async toTab(at) {
      tabs[at] ??= (await send('POST', '/window/new', { type: 'window' })).handle;
      await send('POST', '/window', { handle: tabs[at] });
    },
    waitForFunction: (check, ...args) => eventually(() => evaluate(check, ...args), check),
    /** Always loads afresh, even where only the fragment differs. */
    async goto(url) {
      for (const next of ['about:blank', url]) {
        await send('POST', '/url', { url: next });
        const loaded = (blank) =>
          (location.href === 'about:blank') === blank && document.readyState === 'complete';
        await eventually(() => evaluate(loaded, next !== url).catch(() => {}), next);
      }
    },
    /** The window's toolbar keeps it from being narrower than about 450 px. */
    async setViewportSize({ width, height }) {
      const toolbar = await evaluate(() => outerHeight - innerHeight);
      await send('POST', '/window/rect', { width, height: height + toolbar });
    },
    /** A real click, at a point of the viewport. */
    click: ({ x, y }) =>
      act({
        type: 'pointer',
        actions: [
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ],
      }),
    /** Real key presses. WebDriver writes Enter as \uE007 and Escape as \uE00C. */
    type: (keys) =>
      act({
        type: 'key',
        actions: [...keys].flatMap((value) => [
          { type: 'keyDown', value },
          { type: 'keyUp', value },
        ]),
      }),
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    close: () => send('DELETE', '').finally(stop),
  };
}
