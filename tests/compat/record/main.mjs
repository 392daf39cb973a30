// Records a release: node tests/compat/record/main.mjs DIST VERSION
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findProgram } from '../../browser/harness/programs.mjs';
import { serve } from '../../browser/harness/serve.mjs';
import { runCommand } from '../commands.mjs';
import { ASPECTS, HOST_PAGE, observerOn, without } from '../embeds.mjs';
import { outcomeOf } from '../promise.mjs';
import { COMMAND_CALLS, FUNCTION_CALLS, GENERATOR_OPTIONS } from './calls.mjs';
import { CHOICES, PLACES } from './places.mjs';

const dist = resolve(process.argv[2]);
const folder = join(import.meta.dirname, '..', process.argv[3]);
const api = await import(pathToFileURL(join(dist, 'node.js')));
const site = Object.fromEntries(
  readdirSync(join(dist, 'site')).map((name) => [name, readFileSync(join(dist, 'site', name))]),
);

/** Never over an earlier recording. An item a line, so that a diff shows which was touched. */
async function write(file, record) {
  if (existsSync(join(folder, file))) return;
  const value = await record();
  const lines = (items) => items.map((item) => `\n${JSON.stringify(item)}`).join();
  const field = ([key, item]) =>
    `\n"${key}": ${Array.isArray(item) ? `[${lines(item)}\n]` : JSON.stringify(item)}`;
  const text = Array.isArray(value)
    ? `[${lines(value)}\n]`
    : `{${Object.entries(value).map(field)}\n}`;
  writeFileSync(join(folder, file), `${text}\n`);
}

async function inTurn(items, record) {
  const records = [];
  for (const item of items) records.push(await record(item));
  return records;
}

async function recordCall([name, input, options = {}]) {
  return { name, input, options, ...(await outcomeOf(api[name](input, options))) };
}

async function recordCommand(call) {
  const { code, stdout } = await runCommand(dist, call);
  if (call.output === 'mark') assert.ok(stdout.includes(call.mark), call.args.join(' '));
  const expected = { json: () => JSON.parse(stdout), lines: () => stdout }[call.output]?.();
  return { ...call, code, expected };
}

async function recordPlaces() {
  const server = await serve({ files: { ...site, 'host.html': HOST_PAGE } });
  const executablePath = findProgram('CHROMIUM', ['chromium']);
  const browser = await chromium.launch({ executablePath });
  const context = await browser.newContext({ serviceWorkers: 'block' });
  const [host, page] = [await context.newPage(), await context.newPage()];
  await host.goto(`${server.url}host.html`);
  const observe = await observerOn(host);

  const places = await inTurn(PLACES, async ({ view, text, state }) => {
    const attributes = Object.entries({ view, ...state }).map(
      ([key, value]) => ` ${key}="${value}"`,
    );
    const embed = `<perebor-playground${attributes.join('')}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</perebor-playground>`;
    const whole = await observe(embed);
    const effects = await inTurn(Object.keys(state), async (key) => {
      const other = await observe(without(key, embed));
      const aspect = ASPECTS.find((aspect) => other[aspect] !== whole[aspect]);
      assert.ok(aspect, `${key} changes nothing in ${embed}`);
      return [key, aspect];
    });
    const { hash: link } = new URL(whole.link);
    return {
      view,
      text,
      state,
      link,
      embed,
      effects: Object.fromEntries(effects),
      result: JSON.parse(whole.result),
    };
  });

  // An edit makes a draft but clears the position, so the page writes one and the state is put in.
  await page.goto(server.url + places[0].link);
  await page.locator('.cm-content').pressSequentially(' ');
  const stored = await page.waitForFunction(() =>
    Object.entries(localStorage).find(([key]) => key.includes('draft')),
  );
  const [key, record] = await stored.jsonValue();
  await browser.close();
  server.close();
  return places.map((place) => {
    const { text, view, state } = place;
    return {
      ...place,
      draft: { [key]: JSON.stringify({ ...JSON.parse(record), text, view, state }) },
    };
  });
}

function staticFiles() {
  const [, stamp] = /\?v=(\w+)/.exec(site['index.html']);
  const names = Object.keys(site).filter((name) => name !== 'perebor.js');
  return Object.fromEntries(
    names.sort().map((name) => [name, String(site[name]).replaceAll(stamp, '{version}')]),
  );
}

mkdirSync(folder, { recursive: true });
const families = Object.entries(GENERATOR_OPTIONS).flatMap(([family, options]) => [
  ['generate', family],
  ['generate', family, options],
]);
await write('site.json', staticFiles);
await write('functions.json', () => inTurn(FUNCTION_CALLS, recordCall));
await write('generators.json', () => inTurn(families, recordCall));
await write('commands.json', () => inTurn(COMMAND_CALLS, recordCommand));
await write('views.json', async () => ({ choices: CHOICES, places: await recordPlaces() }));
