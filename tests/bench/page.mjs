// How soon the page draws a tree, beside how soon it answers a trivial formula, and how soon the
// notes show a figure. Times are always those of the clock, so this section needs a quiet machine.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { findProgram } from '../browser/harness/programs.mjs';
import { fragment, serve, siteFolder } from '../browser/harness/serve.mjs';
import { corpusInstances } from './corpus/manifest.mjs';
import { pathOf } from './harness/core.mjs';

export const title = 'The page';

const MOST_CLAUSES = 5000;
/** As multiples of the trivial answer's time. */
const TARGETS = { drawn: 2, click: 0.25 };
const SLOW_LINE = { offline: false, latency: 20, downloadThroughput: 1.25e6, uploadThroughput: -1 };
const PHONE_LINE = { ...SLOW_LINE, latency: 150, downloadThroughput: 0.2e6 };
const PHONE_SLOWDOWN = 4;
const TRIVIAL = { hash: fragment('a & b', { view: 'count' }), selector: '.headline .value' };

/**
 * Runs in the page. Gives the milliseconds from navigation to the frame that has `selector`, and
 * from a click on a closed node, made in that same moment, to the frame that has its children.
 */
function watch(selector) {
  const find = (wanted) => {
    const roots = [...document.querySelectorAll('*')].map(({ shadowRoot }) => shadowRoot);
    return roots.map((root) => root?.querySelector(wanted)).find(Boolean);
  };
  const frame = () => new Promise(requestAnimationFrame);
  async function shown(wanted) {
    while (!find(wanted)?.getBoundingClientRect().height) await frame();
    await new Promise((resolve) => setTimeout(resolve)); // past this frame's painting
    return performance.now();
  }
  globalThis.timing = shown(selector).then(async (drawn) => {
    const closed = find('.figure [data-id][aria-expanded="false"]');
    if (!closed) return { drawn };
    closed.dispatchEvent(new MouseEvent('click', { bubbles: true }));
    return { drawn, click: (await shown(`.figure [data-id="${closed.dataset.id}0"]`)) - drawn };
  });
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/** The medians over first visits, each in a profile of its own. */
async function visit(bench, browser, url, { hash, selector }, line) {
  const timings = [];
  for (let run = 0; run < bench.settings.runs; run++) {
    const viewport = { width: 1366, height: 768 };
    const context = await browser.newContext({ viewport, serviceWorkers: 'block' });
    const page = await context.newPage();
    if (line) {
      const session = await context.newCDPSession(page);
      await session.send('Network.enable');
      await session.send('Network.emulateNetworkConditions', line);
    }
    await page.addInitScript(watch, selector);
    await page.goto(url + hash, { waitUntil: 'commit' });
    const late = { drawn: Infinity, click: Infinity };
    const limit = page.waitForTimeout(bench.settings.timeout * 1000).catch(() => {});
    const timing = page.evaluate(() => globalThis.timing).catch(() => late);
    timings.push((await Promise.race([timing, limit])) ?? late);
    await context.close();
  }
  const [drawn, click] = ['drawn', 'click'].map((key) => median(timings.map((one) => one[key])));
  return { drawn, click };
}

/** Runs in the notes. Gives the milliseconds to the first words, and to the first figure's picture. */
function watchNotes(limit) {
  const words = new Promise((resolve) =>
    new PerformanceObserver((list) => {
      const [paint] = list.getEntriesByName('first-contentful-paint');
      if (paint) resolve(paint.startTime);
    }).observe({ type: 'paint', buffered: true }),
  );
  async function shown(find) {
    await words;
    while (!find(document.querySelector('figure'))) {
      if (performance.now() > limit) return Infinity;
      await new Promise(requestAnimationFrame);
    }
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now();
  }
  // Its caption follows it, so the picture is then whole.
  const still = (figure) =>
    figure?.querySelector('figcaption') &&
    [...figure.querySelectorAll('svg')].some(({ clientHeight }) => clientHeight);
  const live = (figure) =>
    figure?.querySelector('perebor-playground')?.shadowRoot?.querySelector('.figure [data-id]');
  globalThis.timing = Promise.all([words, shown(still), shown(live)]);
}

async function measureNotes(bench, browser, url) {
  const timings = [];
  for (let run = 0; run < bench.settings.runs; run++) {
    const viewport = { width: 360, height: 740 };
    const context = await browser.newContext({ viewport, serviceWorkers: 'block' });
    const page = await context.newPage();
    const session = await context.newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', PHONE_LINE);
    await session.send('Emulation.setCPUThrottlingRate', { rate: PHONE_SLOWDOWN });
    await page.addInitScript(watchNotes, bench.settings.timeout * 1000);
    await page.goto(`${url}notes.html`, { waitUntil: 'commit' });
    timings.push(await page.evaluate(() => globalThis.timing));
    await context.close();
  }
  const [words, figure, live] = [0, 1, 2].map((at) => median(timings.map((one) => one[at])));
  const ratio = (time) => (time / words).toFixed(2);
  bench.table(
    ['the notes at 1.6 Mbit/s, with 150 ms of latency and a quarter of the speed', 'ms', '/ words'],
    [
      ['the first words', words.toFixed(0), '–'],
      [
        'the first figure',
        figure.toFixed(0),
        ratio(figure) + (figure > 2 * words ? ' missed' : ''),
      ],
      ['its live view', live.toFixed(0), ratio(live)],
    ],
  );
}

/** The site as a host that compresses would serve it. */
function gzippedFiles() {
  const headers = { 'content-encoding': 'gzip' };
  const entry = (name) => [name, { body: gzipSync(readFileSync(join(siteFolder, name))), headers }];
  return Object.fromEntries(readdirSync(siteFolder).map(entry));
}

const clausesIn = (text) => Number(/^p\s+cnf\s+\d+\s+(\d+)/m.exec(text)?.[1] ?? 0);

export default async function (bench) {
  if (bench.settings.build) {
    const { status } = spawnSync(pathOf('scripts/build'), ['core', 'site'], { stdio: [0, 2, 2] });
    if (status !== 0) throw new Error('scripts/build failed');
  }
  const site = await serve({ files: gzippedFiles() });
  const browser = await chromium.launch({
    executablePath: findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
  });
  try {
    await measure(bench, (...rest) => visit(bench, browser, site.url, ...rest));
    if (bench.wants('notes')) await measureNotes(bench, browser, site.url);
  } finally {
    await browser.close();
    site.close();
  }
}

async function measure(bench, timed) {
  const trivial = (await timed(TRIVIAL)).drawn;
  const slow = (await timed(TRIVIAL, SLOW_LINE)).drawn;
  bench.note(
    `Elapsed milliseconds in Chromium, each the median of ${bench.settings.runs} first visits.`,
  );
  bench.table(
    ['the first answer, for a & b', 'ms'],
    [
      ['on loopback', trivial.toFixed(0)],
      ['at 10 Mbit/s, with 20 ms of latency', slow.toFixed(0)],
    ],
  );

  const instances = ['cnf', 'formula']
    .flatMap((folder) => corpusInstances(bench, folder) ?? [])
    .filter(({ name, text }) => bench.wants(name) && clausesIn(`${text}`) <= MOST_CLAUSES);
  const rows = [];
  const worst = { drawn: 0, click: 0 };
  for (const { name, text } of instances) {
    const hash = fragment(`${text}`, { view: 'tree' });
    const timing = await timed({ hash, selector: '.figure [data-id]' });
    const cells = Object.entries(TARGETS).flatMap(([key, target]) => {
      // A small tree has no closed node to click.
      if (timing[key] === undefined) return ['–', '–'];
      const ratio = timing[key] / trivial;
      worst[key] = Math.max(worst[key], ratio);
      return [timing[key].toFixed(0), ratio.toFixed(2) + (ratio > target ? ' missed' : '')];
    });
    rows.push([name, ...cells]);
  }
  bench.table(['instance', 'tree drawn', '/ trivial', 'click', '/ trivial'], rows);
  if (rows.length === 0) return;
  bench.note(
    `At worst the tree is drawn in ${worst.drawn.toFixed(2)} times the trivial answer's time ` +
      `(the target is ${TARGETS.drawn}), and a click opens a node in ${worst.click.toFixed(2)} ` +
      `times it (${TARGETS.click}).`,
  );
}
