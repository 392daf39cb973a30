// A sheet in Chromium or WebKit, driven through the calls that both have.

/** Runs in the page. It waits for a `selector` in the shadow root of `host` that has the text. */
async function act(host, selector, text, deed, value) {
  for (const end = Date.now() + 100_000; ; await new Promise((done) => setTimeout(done, 15))) {
    const element = document.querySelector(host);
    element?.scrollIntoView({ block: 'nearest' });
    const root = element?.shadowRoot;
    const all = [...(root?.querySelectorAll(selector) ?? [])];
    const found = all.find((one) => one.offsetHeight > 0 && RegExp(text).test(one.textContent));
    const busy = root?.querySelector('.waiting, .stale, [aria-busy=true]');
    if (found && !busy) {
      if (deed === 'click') found.click();
      if (deed === 'submit') {
        found.value = value;
        found.dispatchEvent(new Event('input'));
        found.form.requestSubmit();
      }
      if (deed === 'drop' || deed === 'pick') {
        const dataTransfer = new DataTransfer();
        for (const [name, content] of value) dataTransfer.items.add(new File([content], name));
        if (deed === 'drop') found.dispatchEvent(new DragEvent('drop', { dataTransfer }));
        else {
          found.nextElementSibling.files = dataTransfer.files;
          found.nextElementSibling.dispatchEvent(new Event('change'));
        }
      }
      // What was done has been drawn by then.
      await new Promise((done) => setTimeout(done));
      return all.map((one) => one.value || one.textContent);
    }
    if (Date.now() > end) throw new Error(`No ${selector} “${text}” in ${root?.textContent}`);
  }
}

export const SHEET = 'perebor-sheet';

/** `evaluate` takes a function and its arguments, as WebKit's does. */
export function handsOn(evaluate) {
  const read = (host, selector, text = '') => evaluate(act, host, selector, text);
  const type = (host, value) =>
    evaluate(act, host, 'form :is(input, textarea)', '', 'submit', value);
  return {
    evaluate,
    /** The texts of all that match, once one has this text. */
    read,
    type,
    press: (host, label) => evaluate(act, host, 'button', `^${label}$`, 'click'),
    name: (student) => type(SHEET, student),
    scored: (host, right, wrong, hints) =>
      read(host, '.exercise-score', `^${right} right · ${wrong} wrong · ${hints} hint`),
    handIn: () => evaluate((sheet) => document.querySelector(sheet).handIn(), SHEET),
    drop: (files) => evaluate(act, SHEET, '.sheet', '', 'drop', Object.entries(files)),
    load: (files) => evaluate(act, SHEET, 'button', '^Load a', 'pick', Object.entries(files)),
  };
}

export const handsOnChromium = (page) =>
  handsOn((run, ...args) => page.evaluate(`(${run})(...${JSON.stringify(args)})`));
