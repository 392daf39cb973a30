// Fenced blocks, and rendered pages before and after the script.
/* global shifts */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FIGURES, lecture } from '../lecture/figures.mjs';
import { button, counted, setText, settled } from './harness.mjs';
import { GENERATORS } from './harness/generators.mjs';
import { HEAD, live, openFiles, rendered } from './harness/pages.mjs';

const WIDE = { width: 1280, height: 900 };
const PHONE = { width: 360, height: 740 };
const block = (text) => `<pre><code class="language-perebor">${text}\n</code></pre>`;
const figuresOf = (page) => page.locator('perebor-playground');

/** Opens a page with perebor.js held back, and gives the function that lets it through. */
async function holdBack(page, name) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/perebor.js*', (route) => released.then(() => route.continue()));
  await page.goto(page.host.url + name, { waitUntil: 'commit' });
  await page.waitForFunction(() => document.readyState !== 'loading');
  return release;
}

test('the lecture comes through Hugo, MkDocs and pandoc, as it is and rendered', async (t) => {
  const page = await openFiles(t, {});
  for (const name of ['hugo', 'mkdocs', 'pandoc']) {
    const html = `${await GENERATORS[name](lecture)}<script src="perebor.js" defer></script>`;
    for (const [form, body] of [
      ['plain', html],
      ['rendered', await rendered(html)],
    ]) {
      page.host.files[`${name}-${form}.html`] = body;
      await page.goto(`${page.host.url}${name}-${form}.html`);
      const found = await figuresOf(page).evaluateAll((all) =>
        all.map((one) => ({
          formula: one.text,
          attributes: Object.fromEntries(
            one
              .getAttributeNames()
              .filter((key) => !/^(formula|data-)/.test(key))
              .map((key) => [key, one.getAttribute(key)]),
          ),
        })),
      );
      const expected = FIGURES.map(({ formula, attributes }) => ({ formula, attributes }));
      assert.deepEqual(found, expected, `${name}, ${form}`);
      assert.equal(await page.locator('pre:has(> code):visible').count(), 1);
      for (const [at, { count, secret }] of FIGURES.entries()) {
        const figure = figuresOf(page).nth(at);
        if (form === 'rendered') {
          const words = await figure.locator('[slot=still]').textContent();
          if (count) assert.match(words, RegExp(`${count} models`));
          if (secret) assert.doesNotMatch(words, RegExp(`${secret} models`));
        }
        // The texts are equal, so one generator's are enough to run.
        if (name !== 'hugo') continue;
        await live(figure);
        if (count) await figure.locator('.stage .value', { hasText: count }).first().waitFor();
        await settled(figure);
        assert.equal(await figure.locator('.notice.error').count(), 0);
      }
    }
  }
});

test('blocks that a framework adds, changes and removes are followed', async (t) => {
  const page = await openFiles(t, { 'a.html': `${HEAD}<main>${block('a | b')}</main>` }, 'a.html');
  const main = page.locator('main');
  await counted(main, 3);
  await main.evaluate((main) => (main.querySelector('code').firstChild.data = 'a & b'));
  await counted(main, 1);
  // As a framework restores the page that it kept for Back.
  await main.evaluate((main) => main.replaceWith(main.cloneNode(true)));
  await counted(main, 1);
  assert.equal(await figuresOf(page).count(), 1);
  await main.evaluate((main) => main.querySelector('pre').remove());
  await figuresOf(page).waitFor({ state: 'detached' });

  const vitepress =
    '<div class="language-perebor" style="padding: 40px"><button>Copy</button>' +
    '<span class="lang">perebor</span><pre><code><span class="line">a |</span>\n' +
    '<span class="line">b | c</span></code></pre></div>';
  await main.evaluate((main, html) => (main.innerHTML = html), vitepress);
  await counted(main, 7);
  assert.equal(await main.evaluate(({ childNodes }) => childNodes.length), 1);
  assert.equal(await main.locator('div > span.lang:visible').count(), 0);
  assert.equal((await figuresOf(page).boundingBox()).width, (await main.boundingBox()).width);

  const quarto =
    '<div class="code-copy-outer-scaffold"><div class="sourceCode" id="cb1"><pre class="sourceCode perebor">' +
    '<code><span id="cb1-1"><a></a>a ^ b</span></code></pre></div><button>Copy</button></div>';
  await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), quarto);
  await counted(page.locator('body > div'), 2);
  assert.equal(await page.locator('body > div > :visible').count(), 1);
  await page.locator('body > div').evaluate((div) => div.remove());

  await main.evaluate((main) => {
    main.firstChild.className = 'language-text';
    main.querySelector('code').textContent = 'Another language';
  });
  await main.getByText('Another language').waitFor();
  assert.equal(await figuresOf(page).count(), 0);
});

test('a slip in a header shows with its line, and sets no attribute', async (t) => {
  const header = '---\ncompact\nonclick: alert(1)\nsite: javascript:alert(1)\n---\n';
  const page = await openFiles(t, { 'a.html': HEAD + block(`${header}a | b`) }, 'a.html');
  await counted(page, 3);
  const notice = await page.locator('.notice.error').textContent();
  assert.match(notice, /Line 3 of the block: .*no option onclick.*Line 4 of the block: .*site/);
  assert.equal(await page.locator('[onclick], [site]').count(), 0);
});

for (const viewport of [WIDE, PHONE]) {
  test(`at ${viewport.width} px the notes show every figure, and the script moves nothing`, async (t) => {
    const page = await openFiles(t, {}, undefined, { viewport });
    const release = await holdBack(page, 'notes.html');
    const stills = await figuresOf(page).evaluateAll((all) =>
      all.map((one) => ({
        asks: one.matches('[exercise], [hide-answer]'),
        height: one.getBoundingClientRect().height,
        drawn: [...one.querySelectorAll('svg')].filter((svg) => svg.clientHeight > 20).length,
        named: one.querySelectorAll('svg[role=img]').length,
      })),
    );
    assert.ok(stills.length > 30);
    for (const [at, { asks, height, drawn, named }] of stills.entries())
      assert.ok(height > 80 && drawn === named && asks === (drawn === 0), `figure ${at + 1}`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);

    // Figures above the view, one in it with text below, and the rest beneath.
    const top = () =>
      page.evaluate(() => document.querySelector('#fig-parity + p').getBoundingClientRect().top);
    await page.evaluate(async () => {
      await document.fonts.ready;
      document.querySelector('#fig-parity + p').scrollIntoView();
      scrollBy(0, -0.85 * innerHeight);
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      window.shifts = [];
      new PerformanceObserver((list) => shifts.push(...list.getEntries())).observe({
        type: 'layout-shift',
      });
    });
    const before = await top();
    release();
    for (const id of ['brute', 'simplified', 'run', 'cube', 'build', 'rules', 'tight'])
      await page.locator(`#fig-${id} .stage`).waitFor();
    await page.locator('#fig-parity :is(.stage, .wake):visible').waitFor();
    assert.ok(Math.abs((await top()) - before) < 3);
    const shift = await page.evaluate(() => shifts.reduce((sum, { value }) => sum + value, 0));
    t.diagnostic(`the layout shifted by ${shift}`);
    assert.ok(shift < 0.1, `${shift}`);
  });
}

test('in view, a still gives way only to a view of about its height', async (t) => {
  const figure = (id, height) =>
    `<perebor-playground id="${id}" compact hide-answer formula="a | b">
      <div slot="still" style="height: ${height}px; margin: 1em 0">Anything</div>
    </perebor-playground>`;
  const page = await openFiles(t, { 'a.html': HEAD + figure('size', 1) }, 'a.html', {});
  await page.locator('.stage').waitFor();
  const { height } = await page.locator('#size .root').boundingBox();
  // Without the browser's own anchoring, as in Safari.
  page.host.files['b.html'] = `${HEAD}<body style="overflow-anchor: none">
    ${figure('tiny', 40)}${figure('short', 0.8 * height)}${figure('tall', height + 50)}
    ${figure('other', 40)}<p>Read on.</p><p style="margin-top: 3000px">The end.</p>`;
  const release = await holdBack(page, 'b.html');
  const top = async (text) => (await page.getByText(text).boundingBox()).y;
  const before = await top('Read on.');
  release();
  for (const id of ['short', 'tall'])
    await button(page.locator(`#${id}`), 'Reveal the answer').waitFor();
  for (const id of ['tiny', 'other'])
    await button(page.locator(`#${id}`), 'Make it live').waitFor();
  assert.ok(Math.abs((await top('Read on.')) - before) < 1.5);
  const [frame, link] = await Promise.all(
    ['#short', '#short .link-out'].map((selector) => page.locator(selector).boundingBox()),
  );
  assert.ok(link.y + link.height <= frame.y + frame.height);

  await button(page.locator('#other'), 'Make it live').press('Enter');
  await page.locator('#other .stage').waitFor();
  assert.equal(await page.evaluate(() => document.activeElement.id), 'other');

  // Once out of view, each takes its own height, and what is then in view stays.
  const end = await page.getByText('The end.').evaluate((end) => {
    end.scrollIntoView();
    return end.getBoundingClientRect().top;
  });
  await page.waitForFunction(
    (height) =>
      [...document.querySelectorAll('perebor-playground')].every(
        (one) => Math.abs(one.offsetHeight - height) < 2,
      ),
    height,
  );
  assert.ok(Math.abs((await top('The end.')) - end) < 3);
});

test('in view, a figure with an editor comes alive in its compact form', async (t) => {
  const figure = (attributes, height) =>
    `${HEAD}<perebor-playground view="tree" formula="a | b" ${attributes}>
      <div slot="still" style="height: ${height}px; margin: 1em 0"></div></perebor-playground>`;
  const page = await openFiles(t, { 'a.html': figure('compact', 1) }, 'a.html');
  await page.locator('.stage').waitFor();
  await settled(page);
  const height = Math.round(0.8 * (await page.locator('.root').boundingBox()).height);
  page.host.files['b.html'] = `${figure('', height)}<p>Read on.</p>`;
  await page.goto(`${page.host.url}b.html`);
  await page.locator('.stage svg [data-id]').first().waitFor();
  assert.ok(Math.abs((await figuresOf(page).boundingBox()).height - height) < 1.5);
  await button(page, 'Expand').click();
  await setText(page, 'a | b | c');
  await page.locator('.stage .value', { hasText: '7' }).waitFor();
  assert.equal(await page.locator('.wake:visible, [data-fit]').count(), 0);
});

test('a rendered element whose formula is its text still has that text', async (t) => {
  const element =
    '<p><perebor-playground compact caption="$c$ — d">\n  a | b\n</perebor-playground></p>';
  const page = await openFiles(t, { 'a.html': await rendered(HEAD + element) }, undefined, {});
  const release = await holdBack(page, 'a.html');
  assert.doesNotMatch(await page.evaluate(() => document.body.innerText), /\|/);
  release();
  await counted(page, 3);
  assert.equal(await figuresOf(page).evaluate(({ text }) => text), 'a | b');
  assert.equal(await page.locator('.notice').count(), 0);
  await figuresOf(page).evaluate((element) => (element.text = 'a & b'));
  await counted(page, 1);
});

test('a still takes its paper from the host’s text, with no script', async (t) => {
  const figure = (theme = '') =>
    `<perebor-playground view="tree" ${theme} formula="a"></perebor-playground>`;
  const html = await rendered(
    `${HEAD}${figure()}<div style="color: #eee">${figure()}${figure('theme="light"')}</div>${figure('theme="dark"')}`,
  );
  const page = await openFiles(t, { 'a.html': html }, undefined, {});
  await holdBack(page, 'a.html');
  const lightness = await page
    .locator('[slot=still] > span')
    .evaluateAll((cards) =>
      cards.map((card) => parseFloat(getComputedStyle(card).backgroundColor.slice('lch('.length))),
    );
  assert.deepEqual(
    lightness.map((one) => (one > 90 ? 'light' : one < 15 && 'dark')),
    ['light', 'dark', 'light', 'dark'],
  );
});

test('in view, a count comes alive with the picture of its still, and an exercise asks to start', async (t) => {
  const figures = [
    ['formula="a | b | c"', '.count-truth'],
    ['formula="a | b | c | d | e | f"', '.section:has-text("Variables") button'],
    ['formula="and(i in 1..4: or(j in 1..4: q_{i,j}))"', '.count-board'],
    ['formula="(a | b) & (c | d)" view="tree" panel="run"', '.stepper'],
    ['formula="a | b" view="tree" exercise', '.wake:text("Start the exercise")'],
  ];
  const elements = figures.map(([keys]) => `<perebor-playground ${keys}></perebor-playground>`);
  const html = await rendered(`${HEAD}<body style="width: 640px">${elements.join('')}<p>Read on.`);
  const viewport = { width: 1280, height: 3000 };
  const page = await openFiles(t, { 'a.html': html }, undefined, { viewport });
  const release = await holdBack(page, 'a.html');
  const top = async () => (await page.getByText('Read on.').boundingBox()).y;
  const before = await top();
  release();
  for (const [at, [, part]] of figures.entries())
    await figuresOf(page).nth(at).locator(part).first().waitFor();
  assert.ok(Math.abs((await top()) - before) < 5);
});

test('a still outlives a file that cannot be fetched', async (t) => {
  const html = `${HEAD}<perebor-playground src="gone.cnf"><p slot="still">Drawn</p></perebor-playground>`;
  const page = await openFiles(t, { 'a.html': html }, 'a.html');
  await button(page, 'Make it live').click();
  await page.getByText('The server answered 404').waitFor();
});
