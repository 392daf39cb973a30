import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { deflateRawSync } from 'node:zlib';
import { decodeLink, encodeLink } from '../../build/node/link.js';

const frozen = JSON.parse(readFileSync(new URL('../compat/frozen/links.json', import.meta.url)));

test('links of released versions still read the same', async () => {
  for (const { link, text, view, state } of frozen) {
    assert.deepEqual(await decodeLink(`https://example.org/${link}`), { text, view, state });
  }
});

test('any text and state survive a link, and a URL parser leaves it alone', async () => {
  const pieces = [...'ab1 \n\t&=#%+?/\\"\'<>()*~!.,∧¬₁😀\ufeff', 'f=', '&z=', '%20'];
  let seed = 1;
  const next = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const random = (most) => Array.from({ length: next(most) }, () => pieces[next(pieces.length)]);
  const forms = new Set();
  for (let round = 0; round < 200; round++) {
    const link = { text: random(60).join(''), view: 'tree', state: { open: random(9).join('') } };
    const url = await encodeLink(link, 'https://example.org/a/#old');
    assert.match(url, /^https:\/\/example.org\/a\/#v=1&[\w%&=,.-]*[\w=-]$/);
    assert.deepEqual(await decodeLink(new URL(url).href), link);
    forms.add(url.match(/&([fz])=[^&]*$/)[1]);
  }
  assert.equal(forms.size, 2);
});

test('a link that is cut anywhere is refused', async () => {
  for (const text of ['a | b | c', 'a | b | c | '.repeat(20) + 'd']) {
    const url = await encodeLink({ text, view: 'tree', state: { algorithm: 'cks' } });
    for (let length = '#v='.length; length < url.length; length++) {
      await assert.rejects(decodeLink(url.slice(0, length)), /cut short/, url.slice(0, length));
    }
  }
});

test('other faults are named', async () => {
  const bomb = deflateRawSync(Buffer.alloc(40 << 20)).toString('base64url');
  await assert.rejects(decodeLink(`#v=1&z=${bomb}`), /limit of 32 MB/);
  await assert.rejects(decodeLink('#v=2&f=a'), /newer version/);
  await assert.rejects(decodeLink('#v=1&z=!!!'), /damaged/);
  await assert.rejects(decodeLink('#v=1&f=%E2%88'), /damaged/);
  await assert.rejects(encodeLink({ text: 'a', state: { f: 'b' } }), /cannot name an option/);
});

test('a hand-written text that runs into the fields is refused', async () => {
  await assert.rejects(decodeLink('#v=1&f=a&B=c'), /%26/);
  await assert.rejects(decodeLink('#v=1&f=a&b=c'), /%26/);
  await assert.rejects(decodeLink('#v=1&f=a&next=>c'), /%26/);
});

test('a fragment of another kind is no link', async () => {
  assert.equal(await decodeLink('https://example.org/#section-2'), undefined);
  assert.equal(await decodeLink(''), undefined);
});
