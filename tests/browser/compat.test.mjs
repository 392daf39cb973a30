// The links, embeds, drafts and hand-ins of released versions open whole: tests/compat/README.md.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { decodeLink } from '../../build/node/link.js';
import {
  ASPECTS,
  changed,
  embedOf,
  HOST_PAGE,
  observerOn,
  PAST_THE_END,
} from '../compat/embeds.mjs';
import { assertKept, recorded } from '../compat/promise.mjs';
import { openPage, settled, sharedLink, site } from './harness.mjs';

const PLACES = recorded('views.json').flatMap(({ places }) => places);

async function observer(t) {
  const { url, files } = await site();
  files['host.html'] = HOST_PAGE;
  return observerOn(await openPage(t, `${url}host.html`));
}

test('each key of a released embed takes effect, and its event has the same result', async (t) => {
  const observe = await observer(t);
  for (const { embed, text, view, state, effects, result } of PLACES) {
    const whole = await observe(embed);
    if (!state.exercise) assert.equal(whole.view, view);
    assert.deepEqual(await decodeLink(whole.link), { text, view, state });
    if (result) assertKept(JSON.parse(whole.result), result, `the result of ${embed}`);
    for (const [key, aspect] of Object.entries(effects)) {
      const other = await observe(changed(embed, key));
      const telling = ASPECTS.slice(0, ASPECTS.indexOf(aspect) + 1);
      assert.ok(
        telling.some((one) => other[one] !== whole[one]),
        `${key} no longer changes the ${aspect} of ${embed}`,
      );
    }
  }
  // Or any two showings would differ, and prove nothing.
  const panels = PLACES.map(({ view, state, embed }) => [`${view} ${state.panel}`, embed]);
  for (const embed of new Map(panels).values()) {
    assert.deepEqual(await observe(embed), await observe(embed));
  }
});

test('a run has the steps that it had, so that a link to one shows the same moment', async (t) => {
  const observe = await observer(t);
  for (const { embed, lastStep } of PLACES.filter(({ lastStep }) => lastStep)) {
    const shownAt = async (step) => (await observe(changed(embed, 'step', step))).shown;
    const end = await shownAt(PAST_THE_END);
    assert.equal(await shownAt(lastStep), end, `${embed} goes on after step ${lastStep}`);
    assert.notEqual(await shownAt(lastStep - 1), end, `${embed} ends before step ${lastStep}`);
  }
});

test('a link that was handed in replays to its score', async (t) => {
  const observe = await observer(t);
  for (const { link, score } of recorded('hand-ins.json').flat()) {
    const place = await decodeLink(link);
    assertKept((await observe(embedOf(place))).score, score, `the score of ${link}`);
  }
});

test('a released link or draft opens with its text, its view and all its state', async (t) => {
  const { url } = await site();
  const page = await openPage(t, url);
  await settled(page);
  // No place is like the one before it, so a page that ignored the visit would fail.
  const visits = [
    ...PLACES.map((place) => [place, url + place.link, {}]),
    ...PLACES.map((place) => [place, url, place.draft]),
  ];
  let shown = await decodeLink(await sharedLink(page));
  for (const [{ text, view, state }, address, draft] of visits) {
    // The page reads its address and its drafts anew at each step through the history.
    await page.evaluate(
      ([address, draft]) => {
        localStorage.clear();
        Object.assign(localStorage, draft);
        history.replaceState(null, '', address);
        dispatchEvent(new PopStateEvent('popstate'));
      },
      [address, draft],
    );
    const before = shown;
    for (let looks = 0; looks < 100 && isDeepStrictEqual(shown, before); looks++) {
      shown = await decodeLink(await sharedLink(page));
    }
    assert.deepEqual(shown, { text, view, state });
  }
});
