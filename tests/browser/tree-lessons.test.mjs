// The played run, the cube and the exercises of the Tree and Simplify views.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { audit } from './harness/audit.mjs';
import { assertOnFirstScreen, LAPTOP, pressOn, scored, shows } from './harness/lessons.mjs';
import { button, downloaded, openPage, openView, sharedLink } from './harness.mjs';

const MUX = '(x & y) | (~x & z)';

const textOf = async (locator) => (await locator.textContent()).replace(/\s+/g, ' ');

test('a run is played beside its pseudocode, and any step is a link', async (t) => {
  const page = await openView(t, MUX, { view: 'tree', panel: 'run' });
  await page.setViewportSize(LAPTOP);
  const lit = '.pseudocode [aria-current]';
  const nodes = () => page.locator('.figure [data-id]').count();
  assert.equal(await nodes(), 1);
  await button(page, 'Next step').click();
  await shows(page, lit, /most frequent variable of F x/);
  await button(page, 'Next step').click();
  await shows(
    page,
    '.sentence',
    /With x\s=\s0, the formula becomes z and its size goes from 4 to 1/,
  );
  await button(page, 'Step over').click();
  await shows(page, lit, /EvalFormula.*c0 = 2/);
  await shows(page, '.tally', /models so far2settled50%leaves2/);
  assert.equal(await nodes(), 4);
  await assertOnFirstScreen(page, ['.stepper', '.figure-frame', '.sentence', '.cube', lit]);
  await audit(page, 'a run');

  await page.getByLabel('The variable to run to').selectOption('y');
  await button(page, 'Run to').click();
  await shows(page, '.sentence', 'lone literal');
  await button(page, 'Next leaf').click();
  await shows(page, '.sentence', 'A leaf: the formula is 0');
  await button(page, 'Previous step').click();
  await shows(page, '.sentence', /goes down .* with y\s=\s0/);
  const again = await openPage(t, await sharedLink(page));
  await shows(again, '.sentence', /goes down .* with y\s=\s0/);

  await button(page, 'Last step').click();
  await shows(page, '.sentence', /2 \+ 2 = 4\. That is the formula’s count/);
  await button(page, 'Export').click();
  const slides = await downloaded(page, button(page, 'Slides'));
  assert.equal(slides.text.match(/\\begin\{frame\}/g).length, 29);
});

test('two cubes are compared, filled in and zoomed into', async (t) => {
  const text = 'a & (b | (c ^ d ^ e ^ f))';
  const page = await openView(t, text, {
    view: 'tree',
    panel: 'cube',
    algorithm: 'santhanam',
    compare: 'brute',
  });
  const [own, brute] = await page.locator('.plate').all();
  assert.match(await textOf(brute), /into 64 tiles, which hold 24 models/);
  await audit(page, 'the cubes');
  await page.getByRole('slider', { name: 'Step' }).fill('16');
  await shows(page, '.plate', /Brute force has settled 25% of .* with 16 tiles/);

  await brute.locator('.cube').click({ position: { x: 5, y: 5 } });
  await shows(page, '.tree-inspector', /Brute force\. After a\s=\s0.*f\s=\s0/);
  await button(brute, 'Zoom in').click();
  await shows(page, '.plate', /2 to the power 2 assignments of this part into 4 tiles/);
  assert.match(await textOf(own), /Santhanam divides .* tiles, which hold 24 models/);
});

test('a tree is built by keyboard, and nothing on the screen gives it away', async (t) => {
  const page = await openView(t, 'x & (y | z)', { view: 'tree', exercise: 'build' });
  assert.deepEqual(await page.locator('.stage .figure text').allTextContents(), [
    '?',
    'x ∧ (y ∨ z)',
  ]);
  await audit(page, 'building a tree');
  let [right, wrong] = [0, 0];
  // All three tie at the root, and the model answer would begin with x.
  for (const move of ['x', 0, 'z', 'y', -2, 0, 1, 1, 2, 3, 3]) {
    if (typeof move === 'string') {
      await pressOn(page, button(page, `Ask ${move}`));
    } else {
      await pressOn(page, page.locator('.exercise-question input'), `Digit${Math.abs(move)}`);
      await page.keyboard.press('Enter');
    }
    await (move < 0 ? scored(page, right, ++wrong) : scored(page, ++right, wrong));
    if (move < 0) await shows(page, '.exercise-feedback', 'Not so. The formula here is 0');
  }
  await shows(page, '.exercise-desk', /has 3 models.*4 leaves.*The exercise is done/);
});

test('goals are met by keyboard', async (t) => {
  const page = await openView(t, MUX, { view: 'tree', exercise: 'goal' });
  async function answer(formula, right, wrong) {
    await pressOn(page, page.locator('.exercise-question input'), 'ControlOrMeta+A');
    await page.keyboard.type(`${formula}\n`);
    await scored(page, right, wrong);
  }
  await answer('x & y', 0, 1);
  await shows(page, '.exercise-feedback', 'has 2 models and a tree of 3 leaves, but the goal is 4');
  await audit(page, 'a goal');
  await answer('~z', 1, 1);
  await answer('x ^ y ^ z', 2, 1);
  await shows(page, '.exercise-feedback', 'The exercise is done');
});

test('a formula is simplified by keyboard, and by touch', async (t) => {
  const fields = { view: 'simplify', exercise: 'rules', algorithm: 'cks', set: 'x' };
  const page = await openView(t, MUX, fields);
  await pressOn(page, button(page, '1(c)'));
  await shows(page, '.exercise-feedback', /Rule 1\(c\) does not apply.*needs the constant 0/);
  await audit(page, 'simplifying');
  await pressOn(page, page.getByLabel('At the top of'), 'End');
  for (const [at, rule] of ['1(a)', '1(c)'].entries()) {
    await pressOn(page, button(page, rule));
    await scored(page, at + 1, 1);
  }
  await pressOn(page, button(page, '1(c)'));
  await scored(page, 3, 1);
  await pressOn(page, button(page, 'No rule applies anywhere'));
  await shows(page, '.exercise-desk', /Simplified, the formula is y.*The exercise is done/);

  const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
  const touched = await openView(t, MUX, fields, phone);
  const moves = [
    [1, '1(c)'],
    [2, '1(a)'],
    [0, '1(c)'],
  ];
  for (const [at, [place, rule]] of moves.entries()) {
    await touched.locator(`.figure [data-id="${place}"]`).tap();
    await button(touched, rule).tap();
    await scored(touched, at + 1, 0);
  }
  await button(touched, 'No rule applies anywhere').tap();
  await shows(touched, '.exercise-feedback', 'The exercise is done');
  assert.equal(await touched.evaluate(() => document.documentElement.scrollWidth), 360);
});
