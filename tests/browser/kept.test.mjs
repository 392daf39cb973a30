// Nothing that a reader did is lost, and a hidden answer is never shown.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { button, editorText, openView, setText, settled, sharedLink } from './harness.mjs';
import { scored } from './harness/lessons.mjs';
import { HEAD, openFiles, rendered } from './harness/pages.mjs';

const CNF = '(a ∨ b) ∧ (¬a ∨ c) ∧ (¬b ∨ ¬c)';
const part = (page, name) => page.getByRole('radio', { name }).check();
const select = (page, name, label) => page.getByRole('combobox', { name }).selectOption({ label });

/** The fields of the link, once the page has come to rest. */
async function stateOf(page) {
  await settled(page);
  const fields = new URLSearchParams((await sharedLink(page)).split('#')[1]);
  for (const key of ['v', 'len', 'f', 'z', 'view']) fields.delete(key);
  return Object.fromEntries(fields);
}

async function append(page, keys) {
  await page.getByRole('textbox', { name: 'Formula' }).press('Control+End');
  await page.keyboard.type(keys);
}

test('answers and positions belong to the formula as it was read', async (t) => {
  const state = { exercise: 'try', tau: '1', order: 'c,b,a', answers: 'f1,g1' };
  const page = await openView(t, CNF, { view: 'ppsz', ...state });
  await append(page, ' % a comment\n');
  assert.deepEqual(await stateOf(page), state);

  // A text that cannot be read may become any formula, so its link has no answers.
  await append(page, '∧ (');
  await page.getByText('The text has an error').waitFor();
  assert.deepEqual(await stateOf(page), { exercise: 'try', tau: '1' });
  await page.reload();
  await setText(page, `${CNF} ∧ d`);
  assert.deepEqual(await stateOf(page), { exercise: 'try', tau: '1' });
  await setText(page, '(a | b) & (~a | c) & (~b | ~c)');
  assert.deepEqual(await stateOf(page), state);

  await append(page, ' & c');
  assert.deepEqual(await stateOf(page), { exercise: 'try', tau: '1' });
  await page.getByRole('textbox', { name: 'Formula' }).press('Control+z');
  assert.deepEqual(await stateOf(page), state);
});

test('a slider that is moved and moved back loses nothing', async (t) => {
  const state = { exercise: 'build', answers: '?' };
  const page = await openView(t, 'param n = 3; or(i in 1..n: x_i)', { view: 'tree', ...state });
  await page.getByRole('slider', { name: 'Slide n' }).press('ArrowRight');
  assert.deepEqual(await stateOf(page), { exercise: 'build', params: 'n=4' });
  await page.getByRole('slider', { name: 'Slide n' }).press('ArrowLeft');
  assert.deepEqual(await stateOf(page), state);
});

test('each exercise keeps its answers and its author’s keys, also through a reload', async (t) => {
  const state = { exercise: 'order', tau: '1', goal: '2' };
  const page = await openView(t, CNF, { view: 'ppsz', ...state });
  await button(page, 'Place a').click();
  await scored(page, 1, 0);
  await select(page, 'Task', 'Run a try');
  await button(page, 'Hint').click();
  assert.equal((await stateOf(page)).answers, '?');
  await select(page, 'Task', 'Find an order');
  await part(page, 'One try');
  await page.getByRole('slider', { name: 'τ' }).fill('2');
  await page.waitForURL(/tau=2/);
  await page.reload();
  await page.getByRole('tab', { name: 'Tree' }).click();
  await page.getByRole('tab', { name: 'PPSZ' }).click();
  await part(page, 'Do it');
  assert.deepEqual(await stateOf(page), { ...state, answers: '1' });

  await page.getByRole('slider', { name: 'τ' }).fill('2');
  assert.deepEqual(await stateOf(page), { ...state, tau: '2' });
  await page.getByRole('slider', { name: 'τ' }).fill('1');
  assert.deepEqual(await stateOf(page), { ...state, answers: '1' });
  await select(page, 'Task', 'Run a try');
  assert.equal((await stateOf(page)).answers, '?');
});

// The doubt about `a -> b -> c` would quote it, and so would the comment.
const ANSWER = 'rain -> wet -> slip % giveaway';
const GIVEN_AWAY = /rain\W*(→|->|-%3E|%20|∨)|giveaway/;

/** All that is shown, spoken or linked to, in every shadow root too. */
const exposed = (page) =>
  page.evaluate(() => {
    const all = (root) =>
      [...root.querySelectorAll('*')].flatMap((one) =>
        one.shadowRoot ? all(one.shadowRoot) : [one],
      );
    const said = (one) => [one.textContent, one.value, one.href, one.title, one.ariaLabel];
    return JSON.stringify([location.href, window.heard, all(document.body).map(said)]);
  });

test('a student who opens a link to `write` is not shown the answer', async (t) => {
  const page = await openView(t, ANSWER, { view: 'count', exercise: 'write', caption: 'Say it.' });
  await page.waitForURL(/&z=/);
  for (const dialog of ['Share', 'Embed', 'Drafts']) {
    await button(page, dialog).click();
    await page.getByRole('dialog').waitFor();
    if (dialog === 'Share') await page.getByRole('textbox', { name: 'Link' }).waitFor();
    assert.doesNotMatch(await exposed(page), GIVEN_AWAY, dialog);
    assert.equal(await button(page, 'Download the text').count(), 0);
    await page.keyboard.press('Escape');
  }
  await page.reload();
  await button(page, 'Start a text of my own').click();
  await page.getByRole('textbox', { name: 'Formula' }).press('Control+z');
  await page.getByRole('tab', { name: 'Tree' }).click();
  assert.doesNotMatch(await exposed(page), GIVEN_AWAY);
});

test('an author writes and embeds `write`, and the embed hides the answer', async (t) => {
  const page = await openView(t, 'a', { view: 'count' });
  await setText(page, ANSWER);
  await part(page, 'Do it');
  await page.reload();
  await page.getByText('This formula is the answer').waitFor();
  assert.equal(await editorText(page), ANSWER);
  await button(page, 'Embed').click();
  await part(page, 'HTML');
  const snippet = await page.getByRole('textbox', { name: 'Snippet' }).inputValue();

  const lazy = snippet.replace(
    '<perebor-playground',
    '<p style="height: 3000px"></p>$& loading=lazy',
  );
  const html = HEAD + snippet + lazy;
  const host = await openFiles(t, { 'plain.html': html, 'still.html': await rendered(html) });
  await host.addInitScript(() => {
    for (const type of ['perebor-result', 'perebor-error'])
      addEventListener(type, ({ detail }) => (window.heard += detail.summary ?? detail.message));
  });
  for (const name of ['plain.html', 'still.html']) {
    await host.goto(host.host.url + name);
    await host.locator('.link-out[href*="&z="]').first().waitFor({ state: 'attached' });
    await host.locator('.answer-form').first().waitFor({ state: 'attached' });
    assert.doesNotMatch(await exposed(host), GIVEN_AWAY, name);
  }
});
