// Shows a place in an embed, and observes it without depending on its wording or layout.
/* global observeEmbed */

function install() {
  const TIMES = /(< )?[\d.,]+\s?m?s\b/g;
  const effectsDone = () =>
    new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  // Not every run shows in the page while it is under way, so the workers' tasks are counted.
  const tasks = new Map();
  let ordered = 0;
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      tasks.set(this, 0);
      this.addEventListener('message', ({ data }) => {
        if ('spent' in data && tasks.has(this)) tasks.set(this, tasks.get(this) - 1);
      });
    }
    postMessage(order) {
      if (order.query) {
        tasks.set(this, tasks.get(this) + 1);
        ordered++;
      }
      super.postMessage(order);
    }
    terminate() {
      tasks.delete(this);
      super.terminate();
    }
  };

  function textOutsideControls(stage) {
    const copy = stage.cloneNode(true);
    for (const control of copy.querySelectorAll('.controls, select')) control.remove();
    const texts = document.createTreeWalker(copy, NodeFilter.SHOW_TEXT);
    let text = '';
    while (texts.nextNode()) text += `${texts.currentNode.data}|`;
    return text.replace(TIMES, '');
  }

  window.observeEmbed = async (html) => {
    document.body.innerHTML = html;
    const embed = document.querySelector('perebor-playground');
    const [before, last] = [ordered, {}];
    embed.addEventListener('perebor-result', ({ detail }) => (last.report = detail));
    embed.addEventListener('perebor-score', ({ detail }) => (last.score = detail));
    // An exercise reports no result, and no score before its first answer.
    const answered = () =>
      embed.hasAttribute('exercise')
        ? last.score || (!embed.hasAttribute('answers') && ordered > before)
        : last.report;
    const find = (selector) => embed.shadowRoot.querySelector(selector);
    const ready = () =>
      answered() &&
      ![...tasks.values()].some(Boolean) &&
      find('.link-out').hash &&
      !find('.waiting, .stale:not([inert]), [aria-busy=true]');
    const deadline = Date.now() + 120_000;
    for (let wasReady = false; !(wasReady && ready()); await effectsDone()) {
      if (Date.now() > deadline) throw new Error(`No result from ${html}`);
      wasReady = ready();
    }
    const { view, result = null } = last.report ?? {};
    const controls = [...find('.stage').querySelectorAll('select, input')];
    const caption = embed.getAttribute('caption');
    const captioned = caption !== null && embed.shadowRoot.textContent.includes(caption);
    return {
      view,
      score: last.score,
      link: find('.link-out').href,
      result: JSON.stringify(last.score ?? result, (key, value) =>
        key === 'milliseconds' ? 0 : typeof value === 'bigint' ? `${value}n` : value,
      ),
      shown: (captioned ? caption : '') + textOutsideControls(find('.stage')),
      controls: controls.map(({ value, checked }) => `${value} ${checked}`).join(),
    };
  };
}

/** What a key may change, from the most telling to the least. */
export const ASPECTS = ['result', 'shown', 'controls'];

export const HOST_PAGE = '<!doctype html><meta charset="utf-8"><script src="perebor.js"></script>';

/** Gives a function from an embed's HTML to what it shows, on a page that holds HOST_PAGE. */
export async function observerOn(page) {
  await page.evaluate(install);
  return (html) => page.evaluate((html) => observeEmbed(html), html);
}

/** The embed with another value of one of its attributes, or without it. */
export function changed(html, key, value) {
  const attribute = value === undefined ? '' : ` ${key}="${value}"`;
  return html.replace(new RegExp(` ${key}="[^"]*"`), attribute);
}

/** The embed of a decoded link. */
export function embedOf({ text, view, state }) {
  const attributes = Object.entries({ view, ...state, formula: text }).map(
    ([key, value]) => ` ${key}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`,
  );
  return `<perebor-playground${attributes.join('')}></perebor-playground>`;
}

/** A step that is out of range moves into range, so this one shows a run's end. */
export const PAST_THE_END = 9999;
