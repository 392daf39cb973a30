import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { count } from 'perebor';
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
  settled,
  site,
} from './harness.mjs';

test('the count comes with a model, a truth table, a race and DIMACS', async (t) => {
  const page = await openView(t, '(a | b) & ~c');
  await counted(page, 3);
  assert.match(await page.locator('.count-answer').textContent(), /37\.5% of.*auto took.*It chose/);
  const [a, b, c] = await page.locator('.count-model .truth').allTextContents();
  assert.ok((a === '1' || b === '1') && c === '0');
  const values = await page.locator('.count-truth .truth').allTextContents();
  assert.equal(values.join(''), '00101010');
  assert.equal(await page.locator('.count-race [data-status=done]').count(), 6);
  assert.equal(await page.locator('.count-race td.number').first().textContent(), '8');
  const file = await downloaded(page, button(page, 'Download as DIMACS'));
  assert.match(file.text, /^p cnf/m);
  assert.equal((await count(file.text)).count, 3n);

  await button(page, 'twigs').click();
  await page.getByText(/exactly two leaves.*section 2/).waitFor();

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

const uf20 = join(root, '../shared/corpus/cnf/uf20-01.cnf');
test('uf20-01 has 8 models', { skip: !existsSync(uf20) && 'no ../shared' }, async (t) => {
  const page = await openPage(t, (await site()).url);
  await page.locator('input[type=file]').setInputFiles(uf20);
  for (const algorithm of ['brute', 'santhanam', 'cks', 'unate', 'finite-basis', 'auto']) {
    await page.getByLabel('Algorithm').selectOption(algorithm);
    await page.locator('.count-answer').getByText(`${algorithm} took`).waitFor();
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
