// Every panel that is played, stepped in the full window by any browser's driver.
import assert from 'node:assert/strict';
import { PARTS } from '../../../build/node/panels.js';
import { fragment } from './serve.mjs';

const CNF = '(x | y | z) & (~x | y) & (~y | z | w) & (~x | ~z) & (x | ~w)';
const TEXTS = { qbf: 'forall x exists y forall z exists w: (x <-> y) & (z <-> w)' };
const STATES = { simplify: { set: 'x' } };

export const PLAYED = Object.entries(PARTS).flatMap(([view, { panels }]) =>
  Object.keys(panels)
    .filter((panel) => panels[panel].steps)
    .map((panel) => ({
      name: `${view} ${panel}`,
      hash: fragment(TEXTS[view] ?? CNF, { view, panel, step: 0, ...STATES[view] }),
    })),
);

/** Runs in the page. Once `step` is at rest in the full window, gives its sentence and its faults. */
export async function presented(step) {
  const root = document.querySelector('#perebor, perebor-playground').shadowRoot;
  const find = (selector) => root.querySelector(selector);
  const ready = () =>
    find('[data-projector] .stepper input')?.value === String(step) &&
    find('.sentence') &&
    !find('.waiting, .stale, [aria-busy=true]');
  if (!ready()) return null;
  for (const frames = [1, 2, 3]; frames.pop();)
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  if (!ready()) return null;

  const faults = [];
  const picture = '.figure-frame > svg, .cube-frame > .cube';
  for (const selector of ['.read-as .formula', '.sentence', picture, '.pseudocode']) {
    const part = find(selector);
    if (!part && selector === '.pseudocode' && find('.cube-frame')) continue;
    const { left, top, right, bottom, height } = part.getBoundingClientRect();
    if (!height || Math.min(left, top, innerWidth - right, innerHeight - bottom) < 0)
      faults.push(`${selector} is not whole on the screen`);
    if (selector !== picture && parseFloat(getComputedStyle(part).fontSize) < innerHeight / 45)
      faults.push(`${selector} is too small`);
  }
  if (find('.cropped')) faults.push('the figure is cropped');
  if (find('.figure-frame, .cube-frame').clientHeight < 0.4 * innerHeight)
    faults.push('the figure has little room');
  for (const part of root.querySelectorAll('.source, .stage, .margin'))
    if (part.scrollHeight > part.clientHeight + 1) faults.push(`${part.className} scrolls`);
  return { sentence: find('.sentence').textContent, faults };
}

/** `until(check, ...args)` gives the first true value of a function in the page. */
export async function assertSteps(name, until, press) {
  const sentences = [];
  const keys = [[], ['PageDown', 1], ['PageDown', 2], ['PageDown', 3], ['PageUp', 2]];
  for (const [key, step = 0] of keys) {
    if (key) await press(key);
    const { sentence, faults } = await until(presented, step);
    assert.deepEqual(faults, [], `${name}, step ${step}`);
    sentences.push(sentence);
  }
  assert.equal(new Set(sentences).size, 4, `${name}: ${sentences.join(' | ')}`);
  assert.equal(sentences[4], sentences[2], name);
}
