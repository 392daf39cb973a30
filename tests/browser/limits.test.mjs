import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import {
  counted,
  editorText,
  fragment,
  openPage,
  openView,
  root,
  serve,
  setText,
  site,
} from './harness.mjs';

test('no algorithm overflows a worker’s stack on a chain of 100,000 terms', async (t) => {
  const files = { 'blank.html': ' ', 'api.js': readFileSync(join(root, 'dist/browser.js')) };
  const host = await serve({ files });
  t.after(host.close);
  const page = await openPage(t, `${host.url}blank.html`);
  const answers = await page.evaluate(async () => {
    const api = await import('./api.js');
    const terms = Array.from({ length: 100_000 }, (_, at) => `(x${at % 3} | y${at % 2})`);
    const chain = terms.join(' & ');
    const answers = {};
    for (const algorithm of ['auto', 'brute', 'santhanam', 'cks', 'unate', 'finite-basis']) {
      answers[`count ${algorithm}`] = (await api.count(chain, { algorithm })).count === 11n;
    }
    for (const algorithm of ['auto', 'ppsz', 'dppsz', 'dppsz-general']) {
      const { status } = await api.solve(chain, { algorithm, tau: 1 });
      answers[`solve ${algorithm}`] = status === 'sat';
    }
    for (const algorithm of ['auto', 'brute', 'bottleneck']) {
      answers[`qbf ${algorithm}`] = (await api.qbf(`forall x0: ${chain}`, { algorithm })).value;
    }
    return answers;
  });
  assert.deepEqual(
    Object.keys(answers).filter((name) => !answers[name]),
    [],
  );
});

test('after running out of memory the text stays, and the next run works', async (t) => {
  const page = await openPage(t);
  // A gigabyte takes long to fill, so the workers' memory is made to refuse any growth.
  await page.addInitScript(() => {
    const refusal = 'WebAssembly.Memory.prototype.grow = () => { throw new RangeError() };';
    window.Blob = class extends Blob {
      constructor(parts, options) {
        super(options?.type === 'text/javascript' ? [refusal, ...parts] : parts, options);
      }
    };
  });
  await page.goto((await site()).url + fragment('a & b'));
  await counted(page, 1);
  const text = 'p cnf 1000000 1\n1 2 0';
  await setText(page, text);
  await page
    .locator('.notice.error')
    .getByText(/memory/)
    .first()
    .waitFor();
  assert.equal(await editorText(page), text);
  await setText(page, 'a | b');
  await counted(page, 3);
});

test('past each limit the text stays, and the next run works', async (t) => {
  const page = await openView(t, 'a', { algorithm: 'santhanam' });
  const doubling = Array.from(
    { length: 60 },
    (_, i) => `let g${i + 1} = (g${i} | x${i}) & (g${i} | y${i});`,
  );
  const refusals = [
    ['p cnf 2000000000 0', /1,000,000/],
    ['('.repeat(20_000), /10,000/],
    [`${doubling.join(' ')} g60`, /5,000,000/],
  ];
  for (const [text, limit] of refusals) {
    await setText(page, text);
    await page.locator('.notice.error').getByText(limit).waitFor();
    assert.ok((await editorText(page)).includes(text.slice(-16)));
    await setText(page, 'a | b');
    await counted(page, 3);
  }
});
