// A walk through every view that asks only what is laid out, and so suits any browser's driver.
import assert from 'node:assert/strict';

const CNF = '(x1 | ~x2 | x10) & (~x1 | x10) & (x1 | x2) & (~x10 | ~x2 | w)';
const TEXTS = { qbf: 'forall x exists y forall z: (x ^ y) | z', ppsz: CNF };
// Little work, since it is the layout that is tested.
const STATES = {
  shrinkage: { samples: 10, family: 'xor-chain', algorithms: 'unate' },
  ppsz: { samples: 100 },
};
export const VIEWS = ['count', 'tree', 'simplify', 'shrinkage', 'ppsz', 'qbf'].map((view) => ({
  view,
  text: TEXTS[view] ?? '(x1 & y) | (~x1 & z) | (y & w)',
  state: { view, ...STATES[view] },
}));

/**
 * Runs in the page. Gives nothing while the stage in `host` is not yet that of `title`'s tab or is
 * at work, and then its height and what is wrong with its layout.
 */
export async function inspect(host, title) {
  const root = document.querySelector(host)?.shadowRoot;
  const ready = () =>
    root?.querySelector('.view') &&
    root.querySelector('.stage').getAttribute('aria-label').toLowerCase() === title &&
    !root.querySelector('.waiting, .stale, [aria-busy=true]');
  if (!ready()) return null;
  await document.fonts.ready;
  for (const frames = [1, 2]; frames.pop();)
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  if (!ready()) return null;

  const stage = root.querySelector('.stage');
  const all = (selector, scope = stage) => [...scope.querySelectorAll(selector)];
  const box = (element) => element.getBoundingClientRect();
  const faults = all('.notice.error').map(({ textContent }) => textContent);
  for (const part of all('.drawn:not(:empty), .headline, .figure-frame > svg'))
    if (box(part).height === 0 && part.textContent) faults.push(`no height: ${part.textContent}`);
  if (document.documentElement.scrollWidth > innerWidth) faults.push('it scrolls sideways');
  for (const svg of all('.figure-frame > svg')) {
    // A line's box is taller than its letters, so compare the middles.
    const texts = all('text', svg).map((text) => [text, box(text)]);
    const meet = (a, b) =>
      a.left < b.right &&
      b.left < a.right &&
      Math.abs(a.top + a.bottom - b.top - b.bottom) < 0.6 * Math.min(a.height, b.height);
    texts.forEach(([text, place], at) => {
      const [other] = texts.slice(0, at).find(([, before]) => meet(before, place)) ?? [];
      if (other) faults.push(`${text.textContent} runs into ${other.textContent}`);
      if (getComputedStyle(text).fill === 'rgb(0, 0, 0)') faults.push('a colour is undefined');
    });
  }
  return { height: box(stage).height, figures: all('.figure').length, faults };
}

/** `until(check, ...args)` gives the first true value of a function in the page. */
export async function assertLaidOut(until, host, view, what = view) {
  const { height, figures, faults } = await until(inspect, host, view);
  assert.deepEqual(faults, [], what);
  assert.ok(height > 100, `${what} is ${height} px high`);
  return figures;
}
