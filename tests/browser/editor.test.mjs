import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { button, counted, editorText, openView, setText, settled } from './harness.mjs';

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      transfer.items.add(new File([bytes], name));
      return transfer;
    },
    [name, bytes.toString('base64')],
  );
  await page.locator('.cm-content').dispatchEvent('drop', { dataTransfer });
}

test('an error is marked in place, and its fix is all that it takes', async (t) => {
  const page = await openView(t, 'a & b');
  await setText(page, '% 😀 é\n(α | β]');
  await page.locator('.problems').getByText('line 2, column 7').waitFor();
  assert.equal(await page.locator('.cm-lintRange-error').textContent(), ']');
  assert.equal(await page.locator('.stale[inert] .headline').count(), 1);
  await page.locator('.problems .button').click();
  await counted(page, 3);
  assert.equal(await editorText(page), '% 😀 é\n(α | β)');
  assert.equal(await page.locator('.problems').count(), 0);
});

test('typing has highlighting, brackets, completion and symbols', async (t) => {
  const page = await openView(t, '(rain | wet) % note');
  assert.equal(await page.locator('.token-comment').textContent(), '% note');
  assert.equal(await page.locator('.token-operator').textContent(), '|');
  await page.locator('.cm-content').click();
  await page.keyboard.press('Control+Home');
  await page.locator('.cm-matchingBracket').getByText(')').waitFor();

  await page.keyboard.type('ra');
  await page.getByRole('option', { name: 'rain' }).waitFor();
  await page.keyboard.press('Tab');
  await button(page, 'and').click();
  assert.equal(await editorText(page), 'rain∧(rain | wet) % note');
  await counted(page, 2);

  await page.keyboard.press('Control+a');
  for (const keys of [
    'an',
    'Enter',
    '|at',
    'ArrowDown',
    'ArrowDown',
    'Enter',
    '(1;p,qq',
    'Backspace',
    ')',
  ]) {
    await (/^[A-Z]/.test(keys) ? page.keyboard.press(keys) : page.keyboard.type(keys));
    if (keys === '|at') await page.getByRole('option', { name: 'atmost' }).waitFor();
  }
  assert.equal(await editorText(page), 'an\n|atmost(1;p,q)');
  await counted(page, 7);
});

test('a dropped file is read in any encoding, and a bad one leaves the text', async (t) => {
  const page = await openView(t, 'a');
  await drop(page, 'a.txt', Buffer.from('\ufeffα ∨ β\r\n∨ γ\r\n', 'utf16le'));
  await counted(page, 7);
  assert.equal(await editorText(page), 'α ∨ β\n∨ γ\n');
  await drop(page, 'b.txt', Buffer.from('café · ¬thé', 'latin1'));
  await counted(page, 1);
  await drop(page, 'c.cnf.gz', gzipSync('p cnf 4 1\r\n1 2 0\r\n'));
  await counted(page, 12);

  await drop(page, 'bomb.gz', gzipSync(Buffer.alloc(64 << 20, 32)));
  await page.getByText(/Could not open “bomb.gz”.*32 MB/).waitFor();
  await drop(page, 'd.xz', Buffer.from('fd377a585a000004e6d6b446', 'hex'));
  await page.getByText(/Could not open “d.xz”\..*xz/).waitFor();
  assert.equal(await editorText(page), 'p cnf 4 1\n1 2 0\n');
  await counted(page, 12);
});

test('a large file is shown in part, and counted and fixed whole', async (t) => {
  const page = await openView(t, 'a');
  const text = `${'a | b | c |\n'.repeat(100_000)}(a | d]`;
  await drop(page, 'large.gz', gzipSync(text));
  await page.getByText('The editor shows the first 20,000 of 1,200,007 characters').waitFor();
  await page.locator('.problems').getByText('line 100001').waitFor();
  await page.locator('.problems .button').click();
  await counted(page, 15);
  await page.getByText('only the start is shown').waitFor();
  await button(page, 'Clear').click();
  await setText(page, 'a ^ b');
  await counted(page, 2);
});

test('markup in a name, a comment or a link stays text', async (t) => {
  const markup = '<img/src=x/onerror=alert(1)>';
  const text = `c 1 ${markup}\nc </textarea></script>${markup}\np cnf 2 1\n1 2 0`;
  const page = await openView(t, text, { view: markup });
  await page.getByText(`There is no view “${markup}”`).waitFor();
  await page.locator('.count-truth').getByText(markup).waitFor();
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await settled(page);
    assert.equal(await page.locator('img[src^=x]').count(), 0);
  }
});
