// What the tests of played runs and exercises share.
import assert from 'node:assert/strict';

export const LAPTOP = { width: 1366, height: 768 };

/** Waits for the element to have the text, however it is spaced. */
export const shows = (page, selector, text) =>
  page.locator(selector).filter({ hasText: text }).first().waitFor();

export async function assertOnFirstScreen(page, selectors) {
  for (const selector of selectors) {
    for (const element of await page.locator(selector).all()) {
      const { y, height } = await element.boundingBox();
      assert.ok(height > 0 && y >= 0 && y + height <= page.viewportSize().height, selector);
    }
    assert.ok((await page.locator(selector).count()) > 0, selector);
  }
}

/** Tabs to the control, as someone without a mouse must, and presses a key there. */
export async function pressOn(page, control, key = 'Enter') {
  await control.waitFor();
  const focused = () => control.evaluate((element) => element.matches(':focus'));
  for (let tabs = 0; !(await focused()); ++tabs) {
    assert.ok(tabs < 80, 'the keyboard reaches the control');
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press(key);
}

export const scored = (page, right, wrong) =>
  shows(page, '.drawn:not(.stale) .exercise-score', `${right} right · ${wrong} wrong`);
