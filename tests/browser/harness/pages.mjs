// Host pages, as they are written or after `perebor render`.
import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { perebor, temporaryFolder } from '../../node/programs.mjs';
import { openPage, serve } from '../harness.mjs';

export const HEAD =
  '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">' +
  '<script src="perebor.js" defer></script>';

/** Serves the files beside the site, and opens one. */
export async function openFiles(t, files, address, options) {
  const host = await serve({ files });
  t.after(host.close);
  const page = await openPage(t, address && host.url + address, options);
  return Object.assign(page, { host });
}

export async function rendered(html) {
  const path = join(temporaryFolder(), 'page.html');
  await writeFile(path, html);
  const { code, stderr } = await perebor(['render', path, '--timeout', '100']);
  assert.deepEqual([code, stderr], [0, '']);
  return readFile(path, 'utf8');
}

/** Waits until a figure shows its live view, which it asks for if the still has to stay. */
export async function live(figure) {
  await figure.evaluate((element) => element.scrollIntoView());
  const wake = figure.getByRole('button', { name: /^(Make it live|Start the exercise)$/ });
  await figure.locator('.stage:visible').or(wake).first().waitFor();
  // It may go by itself meanwhile, so this does not wait for it.
  await wake.evaluateAll((buttons) => buttons[0]?.click());
  await figure.locator('.stage').waitFor();
}
