import assert from 'node:assert/strict';
import { test } from 'node:test';
import { counted, editorText, fragment, openPage, openView, setText, site } from './harness.mjs';

test('after running out of memory the text stays, and the next run works', async (t) => {
  const page = await openPage(t, undefined, {});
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
