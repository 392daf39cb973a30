// The links, embeds and drafts of released versions open whole: tests/compat/README.md.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeLink } from '../../build/node/link.js';
import { ASPECTS, HOST_PAGE, observerOn, without } from '../compat/embeds.mjs';
import { assertKept, recorded } from '../compat/promise.mjs';
import { openPage, settled, sharedLink, site } from './harness.mjs';

const PLACES = recorded('views.json').flatMap(({ places }) => places);

test('each key of a released embed takes effect, and its event has the same result', async (t) => {
  const { url, files } = await site();
  files['host.html'] = HOST_PAGE;
  const observe = await observerOn(await openPage(t, `${url}host.html`));
  for (const { embed, text, view, state, effects, result } of PLACES) {
    const whole = await observe(embed);
    assert.equal(whole.view, view);
    assert.deepEqual(await decodeLink(whole.link), { text, view, state });
    if (result) assertKept(JSON.parse(whole.result), result, `the result of ${embed}`);
    for (const [key, aspect] of Object.entries(effects)) {
      const other = await observe(without(key, embed));
      const telling = ASPECTS.slice(0, ASPECTS.indexOf(aspect) + 1);
      assert.ok(
        telling.some((one) => other[one] !== whole[one]),
        `${key} no longer changes the ${aspect} of ${embed}`,
      );
    }
  }
  // Or any two showings would differ, and prove nothing.
  for (const { embed } of new Map(PLACES.map((place) => [place.view, place])).values()) {
    assert.deepEqual(await observe(embed), await observe(embed));
  }
});

test('a released link or draft opens with its text, its view and all its state', async (t) => {
  const { url } = await site();
  const page = await openPage(t, url);
  await settled(page);
  // The page reads its address and its drafts anew at each step through the history.
  const visit = (address, draft) =>
    page.evaluate(
      ([address, draft]) => {
        localStorage.clear();
        Object.assign(localStorage, draft);
        history.replaceState(null, '', address);
        dispatchEvent(new PopStateEvent('popstate'));
      },
      [address, draft],
    );
  const tab = (view) =>
    page.getByRole('tab', { name: new RegExp(`^${view}`, 'i'), selected: true });
  for (const { link, draft, text, view, state } of PLACES) {
    for (const [address, stored] of [
      [url + link, {}],
      [url, draft],
    ]) {
      const elsewhere = view === 'count' ? 'qbf' : 'count';
      await visit(`${url}#v=1&view=${elsewhere}&f=1`, {});
      await tab(elsewhere).waitFor();
      await visit(address, stored);
      await tab(view).waitFor();
      assert.deepEqual(await decodeLink(await sharedLink(page)), { text, view, state });
    }
  }
});
