// The played runs and the exercises of the PPSZ and QBF views.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { audit } from './harness/audit.mjs';
import { assertOnFirstScreen, LAPTOP, pressOn, scored, shows } from './harness/lessons.mjs';
import { button, openView, settled, sharedLink } from './harness.mjs';

const CNF = '(a | b) & (a | ~b) & (~a | c | d)';
const GAME = 'forall x exists y forall z exists w: (x <-> y) & (z <-> w)';
const LIT = '.pseudocode [aria-current]';
const TRY = { view: 'ppsz', tau: '2', order: 'a,b,c,d', bits: '10' };

test('Modify, dPPSZ and the recurrence are stepped on one screen', async (t) => {
  const page = await openView(t, CNF, TRY);
  await page.setViewportSize(LAPTOP);
  await button(page, 'Next step').click();
  await shows(page, LIT, /1, by clauses 1 and 2/);
  await shows(page, '.figure', /The derivation/);
  await assertOnFirstScreen(page, ['.figure', '.pseudocode', '.sentence']);
  await audit(page, 'a forced step');
  await page.getByRole('radio', { name: 'Rounds' }).check();
  await shows(page, LIT, /no bits left/);
  await settled(page);
  await button(page, 'Next round').click();
  await shows(page, '.sentence', /Round 1/);
  await page.getByRole('radio', { name: 'Why λ' }).check();
  await page.getByLabel('Depth', { exact: true }).fill('1');
  await shows(page, '.stage', /at least 0\.3333\. The limit is λ3\s=\s0\.6137/);
  await audit(page, 'the recurrence');
});

test('a try and an order are finished by keyboard', async (t) => {
  const page = await openView(t, CNF, { ...TRY, exercise: 'try' });
  const force = async (clauses) => {
    await pressOn(page, page.getByRole('textbox', { name: 'Clauses' }), 'ControlOrMeta+a');
    await page.keyboard.type(clauses);
    await pressOn(page, button(page, 'Forced to 1'));
  };
  await force('1');
  await shows(page, '.exercise-feedback', /satisfy clause 1 with a = 0 and b = 1/);
  await scored(page, 0, 1);
  await audit(page, 'a try');
  await force('2, 1');
  await scored(page, 1, 1);
  await pressOn(page, button(page, 'Guessed 1'));
  await scored(page, 2, 1);
  await pressOn(page, button(page, 'Guessed 0'));
  await scored(page, 3, 1);
  await force('3');
  await shows(page, '.exercise-feedback', /The exercise is done/);

  await page.getByLabel('Task').selectOption('order');
  await scored(page, 0, 0);
  await pressOn(page, button(page, 'Place c'));
  await shows(page, '.exercise-feedback', /even the best order needs 3 guesses/);
  await audit(page, 'an order');
  for (const [at, name] of [...'adcb'].entries()) {
    await scored(page, at, 1);
    await pressOn(page, button(page, `Place ${name}`));
  }
  await shows(page, '.exercise-feedback', /The exercise is done/);
  await button(page, 'Another one').click();
  await scored(page, 0, 0);
});

test('the search is played, a step is a link, and the game is won by keyboard', async (t) => {
  const page = await openView(t, GAME, { view: 'qbf', panel: 'run' });
  await page.setViewportSize(LAPTOP);
  await button(page, 'Next leaf').click();
  await shows(page, LIT, /is constant, return it true/);
  await assertOnFirstScreen(page, ['.figure', '.pseudocode', '.sentence']);
  await audit(page, 'the played search');
  assert.match(await sharedLink(page), /step=9/);
  await page.keyboard.press('Escape');
  await page.getByRole('radio', { name: 'Structured' }).check();
  await shows(page, '.stage', /With 32 variables, the bottleneck method visits 81 nodes/);

  await page.getByRole('radio', { name: 'Do it' }).check();
  await pressOn(page, button(page, 'Play as ∃'));
  await scored(page, 1, 0);
  await pressOn(page, button(page, 'Play y = 1'));
  await scored(page, 1, 1);
  await audit(page, 'the game');
  await pressOn(page, button(page, 'Play y = 0'));
  await scored(page, 2, 1);
  await pressOn(page, button(page, 'Play w = 0'));
  await shows(page, '.exercise-feedback', /The exercise is done/);
  await button(page, 'Another one').click();
  await scored(page, 0, 0);
});
