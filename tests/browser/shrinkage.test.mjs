// The Simplify and Shrinkage views.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openView, settled } from './harness.mjs';

const textOf = async (locator) => (await locator.textContent()).replace(/\s+/g, ' ');

async function press(page, name) {
  await page.getByRole('button', { name, exact: true }).click();
  await settled(page);
}

async function choose(page, name) {
  await page.getByRole('radio', { name }).check();
  await settled(page);
}

test('a variable is set, and the rules follow one at a time', async (t) => {
  const page = await openView(t, '(x | y) & (~x | z)', { view: 'simplify', algorithm: 'cks' });
  const next = () => textOf(page.locator('.sentence'));
  assert.equal(await page.locator('.figure text', { hasText: 'twig' }).count(), 2);
  assert.match(await next(), /No rule applies/);
  await press(page, 'twigs');
  await page.getByText(/exactly two leaves.*section 2/).waitFor();
  await page.keyboard.press('Escape');

  await press(page, '¬x');
  assert.equal(
    await page.getByRole('button', { name: 'Set x to 0' }).getAttribute('aria-pressed'),
    'true',
  );
  assert.match(await next(), /Next: rule 1\(c\).*0 ∨ y becomes y/);
  await press(page, 'Next step');
  assert.match(await next(), /Next: rule 1\(b\).*1 ∨ z becomes 1/);
  await press(page, 'Last step');
  assert.deepEqual(await page.locator('tr[aria-current] td').allTextContents(), [
    'y',
    '1',
    '1.00',
    '',
  ]);
  await press(page, 'Set x to 0');
  assert.equal(await page.locator('.simplify-steps tbody tr').count(), 1);
});

test('savings are those of the paper’s table', async (t) => {
  const page = await openView(t, 'x | (y & z)', { view: 'simplify', panel: 'savings' });
  const text = await textOf(page.locator('.stage'));
  assert.match(text, /w = 3 \+ α.*σ = 10 \+ 3α\. That meets the bound exactly/);
  assert.match(text, /solo structure has type \(iii\)/);
  assert.match(text, /x = 0y ∧ z1.*x = 113 \+ α/);
});

test('parity has the exponent 2, the whole advantage, and a tree of 2 or 2ⁿ leaves', async (t) => {
  const text = '((a ^ b) ^ (c ^ d)) ^ ((e ^ f) ^ (g ^ h))';
  const page = await openView(t, text, {
    view: 'shrinkage',
    algorithm: 'santhanam',
    samples: 20,
    family: 'xor-chain',
    algorithms: 'finite-basis',
  });
  const stage = () => textOf(page.locator('.stage'));
  assert.deepEqual(await page.locator('.stage tbody tr').first().locator('td').allTextContents(), [
    '64',
    '2.00',
    '8 of 8',
  ]);
  for (const exponent of ['1.5', '1.63', '2']) {
    assert.equal(
      await page.locator('.figure text').getByText(`p${exponent}`, { exact: true }).count(),
      1,
    );
  }

  await choose(page, 'Lower bound');
  assert.match(await stage(), /100% of.*advantage on parity256leaves at depth n256/);
  await page.getByLabel('Algorithm').selectOption('finite-basis');
  await settled(page);
  assert.match(await stage(), /advantage on parity256.*any gates2.*affine extractor/);

  await choose(page, 'Tree size');
  assert.match(await stage(), /1\.00 under Chen, any gates/);
  await page.getByRole('checkbox', { name: 'santhanam' }).check();
  await settled(page);
  assert.match(await stage(), /2\.00 under Santhanam/);
});

test('the weight at the cut, and the agreement with each hard function', async (t) => {
  const text = 'param m = 6; xor(i in 1..m: x_i & y_i)';
  const page = await openView(t, text, { view: 'shrinkage', panel: 'concentration', samples: 20 });
  const stage = () => textOf(page.locator('.stage'));
  assert.match(await stage(), /With 10 of the 12 variables left.* 0 of 20 random.*nothing new/);
  await page.getByRole('spinbutton', { name: 'Variables left' }).fill('3');
  await page.getByText('only when at least 10 are left').waitFor();

  await choose(page, 'Lower bound');
  await page.getByLabel('Against').selectOption('inner-product');
  await page.getByText(/agrees with inner product on 100%/).waitFor();
  await page.getByLabel('Against').selectOption('generalized-andreev');
  await page.getByText(/agrees with the generalized Andreev function on/).waitFor();
});
