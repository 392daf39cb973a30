import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { count, generate } from 'perebor';
import {
  button,
  counted,
  downloaded,
  fragment,
  openPage,
  openView,
  root,
  separateClauses,
  setText,
  sharedLink,
  settled,
  site,
} from './harness.mjs';
import { audit } from './harness/audit.mjs';

test('the count comes with a model, a truth table, a race and DIMACS', async (t) => {
  const page = await openView(t, '(a | b) & ~c');
  await counted(page, 3);
  assert.match(
    await page.locator('.count-answer').textContent(),
    /37\.5% of.*Automatic took.*It chose/,
  );
  const [a, b, c] = await page.locator('.count-model .truth').allTextContents();
  assert.ok((a === '1' || b === '1') && c === '0');
  const values = await page.locator('.count-truth .truth').allTextContents();
  assert.equal(values.join(''), '00101010');
  assert.equal(await page.locator('.count-race [data-status=done]').count(), 6);
  assert.equal(await page.locator('.count-race td.number').first().textContent(), '8');
  const file = await downloaded(page, button(page, 'Download as DIMACS'));
  assert.match(file.text, /^p cnf/m);
  assert.equal((await count(file.text)).count, 3n);

  await setText(page, 'p cnf 3 2\nc p show 1 2 0\n1 2 0\n-1 -2 3 0');
  await button(page, 'projected models').waitFor();
  await counted(page, 3);
  await setText(page, 'p cnf 1 1\nc p weight 1 0.3 0\nc p weight -1 0.7 0\n1 0');
  await counted(page, '3/10');
  await setText(page, 'p cnf 100 0');
  await page.getByText(String(2n ** 100n)).waitFor();
  await setText(page, 'forall x: x');
  await button(page, 'Decide it in the QBF view').click();
  await page.getByRole('tab', { name: 'QBF', selected: true }).waitFor();
});

/** Waits until the elements have these texts. */
async function showing(page, selector, texts) {
  const current = page.locator(`${selector}:not(.stale *)`);
  const now = async () => (await current.allTextContents()).join();
  for (const deadline = Date.now() + 60_000; (await now()) !== texts && Date.now() < deadline;) {
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  assert.equal(await now(), texts);
}

function queens(n) {
  const squares = Array.from({ length: n * n }, (_, at) => [1 + Math.floor(at / n), 1 + (at % n)]);
  const name = ([i, j]) => `q_{${i},${j}}`;
  const attack = ([i, j], [k, l]) => i === k || j === l || Math.abs(i - k) === Math.abs(j - l);
  return [
    `atleast(${n}; ${squares.map(name).join()})`,
    ...squares.flatMap((a, at) =>
      squares
        .slice(at + 1)
        .filter((b) => attack(a, b))
        .map((b) => `!(${name(a)} & ${name(b)})`),
    ),
  ].join(' & ');
}

test('models can be stepped through, and a click assumes a value', async (t) => {
  const page = await openView(t, '(a | b) & c & !d');
  await showing(page, '.count-model .truth', '0,1,1,0');
  await showing(page, '.count-shares .number', '66.7%,66.7%');
  await showing(page, '.count-group', 'Always true (1)c,Never true (1)d');
  await button(page, 'Next model').click();
  await showing(page, '.count-model .truth', '1,0,1,0');
  await button(page, 'Previous model').click();
  await showing(page, '.count-model .truth', '0,1,1,0');

  await button(page, 'Assume a = 0').click();
  await counted(page, 1);
  await showing(page, '.count-group', 'Always true (2)bc,Never true (1)d');
  const link = await sharedLink(page);
  assert.match(link, /assume=-a/);
  const reopened = await openPage(t, link.replace('assume=-a', 'assume=-a,-b'));
  await counted(reopened, 0);
  await button(reopened, 'Undo').click();
  await counted(reopened, 1);

  await setText(reopened, 'p cnf 2 1\nc weights 1 0 0.5 0.5\n-1 2 0');
  await counted(reopened, '1/2');
  await button(reopened, 'Random model').click();
  await reopened.getByText('Drawn by weight').waitFor();
  await showing(reopened, '.count-model .truth', '1,1');

  await setText(reopened, 'p cnf 5000 1\n1 2 0');
  await reopened.getByText('It makes 1 of 5,000 variables true').waitFor();
  await settled(reopened);
  await button(reopened, 'Random model').click();
  await reopened.getByText(/It makes 2,\d+ of 5,000 variables true/).waitFor();
  await reopened.getByLabel('Find a variable').fill('x4999');
  await showing(reopened, '.count-shares .number', '50%');
});

test('the queens stand on their board, which the keyboard can walk', async (t) => {
  const page = await openView(t, queens(5), { model: '10' });
  await counted(page, 10);
  const model = page.getByRole('group', { name: 'The model: q' });
  await model.getByRole('button', { name: 'q1_1 = 1' }).waitFor();
  const columns = await model
    .locator('.count-piece')
    .evaluateAll((pieces) => pieces.map((piece) => piece.closest('td').cellIndex));
  assert.deepEqual(columns, [1, 3, 5, 2, 4]);
  await button(page, 'q1_1 is true in 20%').focus();
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await counted(page, 2);
  await button(page, 'q2_2 is true in 100%, assumed').waitFor();
  await settled(page);
  await audit(page, 'the boards');
  await page.keyboard.press('Enter');
  await counted(page, 8);
});

test('the race compares whole trees, and no runner waits for a slower one', async (t) => {
  const { text } = await generate('demorgan', { n: 20, size: 80 });
  const page = await openView(t, text, { limit: '60' });
  await page.locator('.count-race[aria-busy=false]').waitFor();
  const leavesOf = (name) => page.getByRole('row', { name }).locator('td').first().textContent();
  assert.deepEqual(
    await Promise.all([/unate/, /Kabanets/, /Santhanam/, /Automatic/].map(leavesOf)),
    ['4,194', '1,541', '4,194', 'builds no single tree'],
  );
  // Only the last runner can finish this.
  await setText(page, separateClauses(40));
  await button(page, 'Start the race').click();
  await page.locator('.count-race [data-status=done]', { hasText: 'Automatic' }).waitFor();
  assert.equal(await page.locator('.count-race [data-status="out of time"]').count(), 0);
});

test('a circuit’s output is chosen for every view, in a dropped file and in its link', async (t) => {
  const page = await openPage(t, (await site()).url);
  const buffer = Buffer.from('aig 3 2 0 2 1\n6\n7\n\x02\x02o0 both\no1 neither or one\n');
  await page.locator('input[type=file]').setInputFiles({ name: 'two.aig', mimeType: '', buffer });
  await counted(page, 1);
  await page
    .getByText(/2 outputs, and the first, both, is taken/)
    .first()
    .waitFor();
  await page.getByLabel('Output', { exact: true }).selectOption('2: neither or one');
  await counted(page, 3);
  await page.getByRole('tab', { name: 'Tree' }).click();
  const reopened = await openPage(t, await sharedLink(page));
  await reopened
    .getByRole('status')
    .getByText(/^3 models/)
    .waitFor({ state: 'attached' });
  assert.equal(await reopened.locator('.notice.warning').count(), 0);
  await reopened.getByRole('tab', { name: 'Count' }).click();
  await setText(reopened, 'INPUT(a)\nOUTPUT(a)');
  await counted(reopened, 1);

  // "p cnf 3 1", packed by xz.
  const xz =
    '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAJcCBjbmYgMyAxCgAAAGjeMJYB6uNcAAEiChUa4WcftvN9AQAAAAAEWVo=';
  const packed = { name: 'empty.cnf.xz', mimeType: '', buffer: Buffer.from(xz, 'base64') };
  await reopened.locator('input[type=file]').setInputFiles(packed);
  await counted(reopened, 8);
});

const uf20 = join(root, '../shared/corpus/cnf/uf20-01.cnf');
test('uf20-01 has 8 models', { skip: !existsSync(uf20) && 'no ../shared' }, async (t) => {
  const page = await openPage(t, (await site()).url);
  await page.locator('input[type=file]').setInputFiles(uf20);
  await counted(page, 8);
  for (const algorithm of ['brute', 'santhanam', 'cks', 'unate', 'finite-basis', 'auto']) {
    await page.getByLabel('Algorithm').selectOption(algorithm);
    const title = await page.locator(`option[value=${algorithm}]`).textContent();
    await page.locator('.count-answer').getByText(`${title} took`).waitFor();
    await counted(page, 8);
  }
});

test('an endless run can be stopped or edited away, and the next run works', async (t) => {
  const page = await openPage(
    t,
    (await site()).url + fragment('a | b', { algorithm: 'santhanam' }),
  );
  await counted(page, 3);
  await setText(page, separateClauses(40));
  await page
    .locator('.working')
    .getByText(/leaves/)
    .waitFor();
  assert.equal(await page.locator('.stale .headline').count(), 1, 'the old count is marked');
  await button(page, 'Stop').click();
  await page.getByText('Stopped.').waitFor();
  assert.equal(await page.locator('.headline').count(), 0);

  await button(page, 'Run again').click();
  await button(page, 'Stop').waitFor();
  await setText(page, 'a & b');
  await counted(page, 1);
  await settled(page);
});
