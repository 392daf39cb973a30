// Records a release: node tests/compat/record/main.mjs DIST VERSION
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findProgram } from '../../browser/harness/programs.mjs';
import { fragment, serve } from '../../browser/harness/serve.mjs';
import { temporaryFolder } from '../../node/programs.mjs';
import { runCommand } from '../commands.mjs';
import { ASPECTS, changed, HOST_PAGE, observerOn, PAST_THE_END } from '../embeds.mjs';
import { meaningOf, otherReadingsOf } from '../meaning.mjs';
import { isKept, outcomeOf, plain, recorded } from '../promise.mjs';
import { COMMAND_CALLS, FUNCTION_CALLS, GENERATOR_OPTIONS } from './calls.mjs';
import { CHOICES, PLACES } from './places.mjs';
import { handIns } from './students.mjs';
import { TEXTS } from './texts.mjs';

const MOST_VARIABLES = 9;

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

/** Leaves out what an earlier release holds, unless the result has gained a field since. */
function unlessHeld(file, records) {
  const earlier = recorded(file).flat();
  return records.filter((record) => !earlier.some((old) => isKept(old, plain(record))));
}

async function recordCall([name, input, options = {}]) {
  return { name, input, options, ...(await outcomeOf(api, { name, input, options })) };
}

async function recordCommand(call) {
  const { code, stdout } = await runCommand(dist, call);
  if (call.output === 'mark') assert.ok(stdout.includes(call.mark), call.args.join(' '));
  const expected = { json: () => JSON.parse(stdout), lines: () => stdout }[call.output]?.();
  return { ...call, code, expected };
}

async function recordTexts() {
  const key = (text, params) => JSON.stringify([text, params]);
  const seen = new Set(
    recorded('typed.json')
      .flat()
      .map(([text, , , more]) => key(text, more?.params)),
  );
  const records = [];
  for (const { text, params, doubted } of TEXTS) {
    if (seen.has(key(text, params))) continue;
    seen.add(key(text, params));
    const read = await api.count(text, { params }).catch(() => {});
    if (!read || read.variables > MOST_VARIABLES) continue;
    const doubts = doubted && (await otherReadingsOf(api, text));
    const more = params || doubts ? [{ params, doubts }] : [];
    records.push([text, ...(await meaningOf(api, text, { params })), ...more]);
  }
  return records;
}

async function inBrowser(record) {
  const server = await serve({ files: { ...site, 'host.html': HOST_PAGE } });
  const executablePath = findProgram('CHROMIUM', ['chromium']);
  const browser = await chromium.launch({ executablePath });
  try {
    return await record(await browser.newContext({ serviceWorkers: 'block' }), server);
  } finally {
    await browser.close();
    server.close();
  }
}

/** The least step that shows the end of the run. */
async function lastStepOf(embed, observe) {
  const shownAt = async (step) => (await observe(changed(embed, 'step', step))).shown;
  const end = await shownAt(PAST_THE_END);
  let [low, high] = [0, PAST_THE_END];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((await shownAt(middle)) === end) high = middle;
    else low = middle + 1;
  }
  return low;
}

async function recordPlaces(context, { url }) {
  const [host, page] = [await context.newPage(), await context.newPage()];
  await host.goto(`${url}host.html`);
  const observe = await observerOn(host);

  // An edit makes a draft but clears the position, so the page writes one and the state is put in.
  await page.goto(url + fragment('a'));
  await page.locator('.cm-content').pressSequentially(' ');
  const stored = await page.waitForFunction(() =>
    Object.entries(localStorage).find(([key]) => key.includes('draft')),
  );
  const [draftKey, draft] = await stored.jsonValue();

  const earlier = recorded('views.json').flatMap(({ places }) => places);
  const isNew = (place) =>
    !earlier.some((old) => isKept(old, place) && isKept(place.state, old.state));
  return inTurn(PLACES.filter(isNew), async ({ view, text, state }) => {
    await page.goto('about:blank');
    await page.goto(url + fragment(text, { view, ...state }));
    await page.getByRole('button', { name: 'Embed', exact: true }).click();
    await page.getByLabel('HTML').check();
    const embed = await page.getByRole('textbox', { name: 'Snippet' }).inputValue();
    await page.goto('about:blank');

    const whole = await observe(embed);
    const effects = await inTurn(Object.keys(state), async (key) => {
      const other = await observe(changed(embed, key));
      const aspect = ASPECTS.find((aspect) => other[aspect] !== whole[aspect]);
      assert.ok(aspect, `${key} changes nothing in ${embed}`);
      return [key, aspect];
    });
    return {
      view,
      text,
      state,
      link: new URL(whole.link).hash,
      embed,
      effects: Object.fromEntries(effects),
      lastStep: state.step && (await lastStepOf(embed, observe)),
      result: JSON.parse(whole.result),
      draft: { [draftKey]: JSON.stringify({ ...JSON.parse(draft), text, view, state }) },
    };
  });
}

async function recordHandIns(context, server) {
  const { run } = await import(pathToFileURL(join(dist, '../build/node/engine.js')));
  return handIns(await context.newPage(), server, run);
}

/** What `perebor site` writes, apart from the script. */
async function recordSite() {
  const copy = temporaryFolder();
  await runCommand(dist, { args: ['site', copy] });
  const names = readdirSync(copy).filter((name) => name !== 'perebor.js');
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(copy, name), 'utf8')]));
}

const writeNew = (file, items, record) =>
  write(file, async () => unlessHeld(file, await inTurn(items, record)));

mkdirSync(folder, { recursive: true });
const families = Object.entries(GENERATOR_OPTIONS).flatMap(([family, options]) => [
  ['generate', family],
  ['generate', family, options],
]);
await write('site.json', recordSite);
await writeNew('functions.json', FUNCTION_CALLS, recordCall);
await writeNew('generators.json', families, recordCall);
await writeNew('commands.json', COMMAND_CALLS, recordCommand);
await write('typed.json', recordTexts);
await write('hand-ins.json', () => inBrowser(recordHandIns));
await write('views.json', async () => ({
  choices: CHOICES,
  places: await inBrowser(recordPlaces),
}));
