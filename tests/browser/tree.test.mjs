import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { count, generate, tree } from 'perebor';
import { perebor } from '../node/programs.mjs';
import { counted, fragment, openPage, openView, settled, sharedLink, site } from './harness.mjs';

const MUX = '(x & y) | (~x & z)';
const { text: LARGE } = await generate('demorgan', { n: 60, size: 240 });

const nodeAt = (scope, path) => scope.locator(`.figure [data-id="${path}"]`);
const paths = (scope) =>
  scope
    .locator('.figure [data-id]')
    .evaluateAll((all) => all.map(({ dataset }) => dataset.id).sort());
const inspector = async (scope) =>
  (await scope.getByRole('group', { name: 'The selected node' }).textContent()).replace(
    /\s+/g,
    ' ',
  );

async function click(page, path) {
  await nodeAt(page, path).click();
  await settled(page);
}

test('a node shows its formula, its reason and its count, and opens and folds', async (t) => {
  const page = await openView(t, MUX, { view: 'tree', depth: 1 });
  assert.deepEqual(await paths(page), ['', '0', '1']);
  await click(page, '');
  assert.match(
    await inspector(page),
    /x occurs most often.*good child is x = 0.*x = 02x = 1\+ 2in all4/,
  );

  await click(page, '1');
  assert.deepEqual(await paths(page), ['', '0', '1', '10', '11']);
  assert.match(await inspector(page), /After x = 1, a bad child:ysize1 \(was 4\)/);
  await click(page, '1');
  assert.deepEqual(await paths(page), ['', '0', '1']);

  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
  await settled(page);
  await page.keyboard.press('ArrowDown');
  await settled(page);
  assert.match(await inspector(page), /After x = 0, z = 0.*None of the/);
  const again = await openPage(t, await sharedLink(page));
  await settled(again);
  assert.deepEqual(await paths(again), ['', '0', '00', '01', '1']);
  assert.equal(await inspector(again), await inspector(page));
});

test('two trees are compared, each with its own reasons and marks', async (t) => {
  const text = '(a ^ b ^ c ^ d) & (c ^ e ^ f)';
  const page = await openView(t, text, { view: 'tree', compare: 'cks', k: 4 });
  assert.match(await page.locator('.headline').textContent(), /^16 models/);
  const [parity, cks] = await page.locator('.plate').all();
  assert.match(await parity.textContent(), /any gates needs 3 leaves, and brute force 64/);
  assert.match(await nodeAt(parity, '').textContent(), /case 1/);
  assert.match(await nodeAt(parity, '11').textContent(), /rank 2/);
  assert.match(await nodeAt(cks, '11').locator('title').textContent(), /(table|brute-force) leaf/);
  // The four leaves at the cut are not what is compared.
  const { stats } = await count(text, { algorithm: 'cks', k: 0 });
  const whole = `needs ${stats.leaves} leaves without its cut, and brute force 64`;
  assert.match(await cks.textContent(), new RegExp(`${whole}. With it, as drawn, it has 4,`));
  await nodeAt(cks, '0').click();
  await page.locator('.tree-inspector', { hasText: /Saurabh.*largest savings/ }).waitFor();
  assert.equal(await page.locator('.figure-frame.cropped').count(), 0);
});

test('case 3(a) claims a gain in weight, and a lone literal none', async (t) => {
  const page = await openView(t, 'maj(a, b, c)', { view: 'tree', algorithm: 'finite-basis' });
  await click(page, '');
  assert.match(await inspector(page), /Case 3\(a\).*weight.*falls faster.*even where the size/);
  const [root, ...below] = (await tree('maj(a, b, c)', { algorithm: 'finite-basis' })).nodes;
  for (const { size, weight } of below.filter(({ path }) => path.length === 1))
    assert.ok(size === (2 / 3) * root.size && weight < (2 / 3) * root.weight);
  await click(page, '01');
  assert.match(await inspector(page), /lone literal/);
  assert.doesNotMatch(await inspector(page), /gate/);
});

test('a tree is drawn before its totals, and keeps them between clicks', async (t) => {
  const { text } = await generate('kcnf', { n: 60, size: 200 });
  const page = await openPage(t, undefined, { viewport: { width: 1366, height: 768 } });
  // Holds back each request for a total until the test lets them go.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    const released = new Promise((resolve) => (window.release = resolve));
    window.totals = [];
    Worker.prototype.postMessage = function (task) {
      if (task.query !== 'tree' || task.options.path === undefined) return post.call(this, task);
      window.totals.push(task.options);
      released.then(() => post.call(this, task));
    };
  });
  await page.goto((await site()).url + fragment(text, { view: 'tree', depth: 2, node: '01' }));
  await page.locator('.tree-inspector', { hasText: 'Counting…' }).waitFor();
  await page.waitForFunction(() => window.totals.length > 0);
  await nodeAt(page, '10').click();
  await nodeAt(page, '100').waitFor();
  for (const part of ['.figure-tools', '.tree-parts p']) {
    const { y, height } = await page.locator(part).first().boundingBox();
    assert.ok(y + height <= 768, part);
  }

  await page.evaluate(() => window.release());
  await counted(page, (await count(text)).count.toLocaleString('en-US'));
  const withCounts = page.locator('.figure [data-id]', { hasText: /\d models?/ });
  await withCounts.nth(8).waitFor();
  const before = await page.evaluate(() => window.totals.splice(0));
  assert.equal(before[0].path, '01');
  await nodeAt(page, '01').click();
  await withCounts.nth(10).waitFor();
  for (const { path, counting } of await page.evaluate(() => window.totals))
    assert.ok(!counting || /^01[01]$/.test(path), `${path} is counted again`);
});

test('a branch of a 60-variable tree is walked to its leaf, panned and zoomed', async (t) => {
  const page = await openView(t, LARGE, { view: 'tree', node: '01'.repeat(30) });
  assert.match(await inspector(page), /Why stop\?/);
  const frame = await page.locator('.figure-frame').boundingBox();
  const leaf = page.locator('.figure [aria-current]');
  const start = await leaf.boundingBox();
  assert.ok(start.y > frame.y && start.y < frame.y + frame.height);

  await page.mouse.move(frame.x + 20, frame.y + 20);
  await page.mouse.down();
  await page.mouse.move(frame.x + 20, frame.y + 120, { steps: 3 });
  await page.mouse.up();
  assert.equal(Math.round((await leaf.boundingBox()).y - start.y), 100);

  const wheelIsTaken = (ctrlKey) =>
    page
      .locator('.figure-frame')
      .evaluate(
        (element, ctrlKey) =>
          !element.dispatchEvent(
            new WheelEvent('wheel', { deltaY: -40, ctrlKey, cancelable: true }),
          ),
        ctrlKey,
      );
  assert.deepEqual([await wheelIsTaken(false), await wheelIsTaken(true)], [false, true]);
  assert.ok((await leaf.boundingBox()).width > 1.2 * start.width);
  await page.getByRole('button', { name: 'Fit the figure' }).click();
  assert.ok((await page.locator('.figure-frame > svg').boundingBox()).height <= frame.height + 1);
});

test('the page exports the files that the command writes, and a PNG', async (t) => {
  const page = await openView(t, MUX, { view: 'tree' });
  await page.getByRole('button', { name: 'Export' }).click();
  async function exported(name) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name }).click(),
    ]);
    return readFile(await download.path());
  }
  for (const name of ['SVG', 'TikZ', 'DOT']) {
    const { stdout } = await perebor(['tree', '-e', MUX, '--to', name.toLowerCase()]);
    assert.equal(String(await exported(name)), stdout);
  }
  const [png, svg] = [await exported('PNG'), String(await exported('SVG'))];
  assert.equal(String(png.subarray(1, 4)), 'PNG');
  assert.ok(Math.abs(png.readUInt32BE(16) - 3 * /width="(\d+)"/.exec(svg)[1]) < 3);
});

test('a finger pans a wide tree sideways, and scrolls the page upright', async (t) => {
  const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
  const page = await openView(
    t,
    'a ^ b ^ c ^ d ^ e',
    { view: 'tree', algorithm: 'brute', depth: 4 },
    phone,
  );
  const frame = page.locator('.figure-frame');
  await frame.scrollIntoViewIfNeeded();
  const session = await page.context().newCDPSession(page);
  async function swipe(dx, dy) {
    const { x, y } = await frame.boundingBox();
    const touch = (type, part) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints:
          type === 'touchEnd' ? [] : [{ x: x + 100 + dx * part, y: y + 150 + dy * part }],
      });
    await touch('touchStart', 0);
    for (const part of [0.25, 0.5, 0.75, 1]) await touch('touchMove', part);
    await touch('touchEnd');
    await settled(page);
    return [(await nodeAt(page, '').boundingBox()).x, await page.evaluate(() => scrollY)];
  }
  const [x, scrolled] = [
    (await nodeAt(page, '').boundingBox()).x,
    await page.evaluate(() => scrollY),
  ];
  assert.deepEqual((await swipe(80, 0)).map(Math.round), [x + 80, scrolled].map(Math.round));
  assert.ok((await swipe(0, -100))[1] > scrolled + 40);
});
