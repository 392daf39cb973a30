import assert from 'node:assert/strict';
import axe from 'axe-core';

/** Runs axe in the light theme, and its one rule that depends on the theme in the dark. */
export async function audit(page, what, scope = 'html') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const only = colorScheme === 'dark' ? { runOnly: ['color-contrast'] } : {};
    const faults = await page.evaluate(
      async ([scope, only]) => {
        const options = { resultTypes: ['violations'], ...only };
        return (await window.axe.run(scope, options)).violations
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
      },
      [scope, only],
    );
    assert.deepEqual(faults, [], `${what}, ${colorScheme}`);
  }
}
