// The box that a figure takes in its host's page.
//
// A rendered figure shows its still while the live view settles unseen, and the two never have the
// same height. Where the difference would go unnoticed they simply change places. In the reader's
// view, the live one is fitted to the still's height until it is scrolled away, if need be in its
// compact form, whose end may have to scroll. If too little of it would show, as of an exercise, or
// too much be left empty, the still stays, with a button. On a slide the compact form is kept for
// as long as the whole one would be too small to read.
import './holder.css';

import { isOn, STILL_SLOT } from '../../wasm/blocks/index.ts';
import { fitSlide, type Shrinkable, slideOf } from './slide.ts';
import { edgeToKeep, isOutOfView, keeping } from './unnoticed.ts';
import { isBusy } from './warm-up.ts';

const POLL = { settling: 60, waiting: 200 };
/** A slow figure then shows its progress, and the way to stop it. */
const LONGEST_SETTLING = 10_000;
const LEAST_SCALE = { page: 0.7, slide: 0.55 };
/** The least share of its height that the compact form may be left. */
const LEAST_BRIEF = 0.5;
/** Of a figure that is too tall for its room even so, and scrolls. */
const SCROLLED_SCALE = 0.8;
/** The empty room that a live view may get: pixels, or a share of its height. */
const MOST_SPARE = { pixels: 120, share: 0.25 };

type Brief = 'untried' | 'on' | 'off' | 'slide' | 'declined';

const holders = new Set<Holder>();

function part<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: object) {
  return Object.assign(document.createElement(tag), properties);
}

export class Holder implements Shrinkable {
  readonly host: Element;
  /** What the live view is drawn into. */
  readonly room = part('div', { className: 'room' });
  readonly #slot = part('slot', { name: STILL_SLOT });
  readonly #wake = part('button', { className: 'wake', type: 'button', hidden: true });
  /** The still shows from the start, or a layout before the first drawing would move the page. */
  readonly #box = part('div', { className: 'holder still' });
  readonly #resized = new ResizeObserver(() => this.#refit());
  #observed?: Element;
  #timer?: ReturnType<typeof setTimeout>;
  /** Whether the live view has taken over, which it does once. */
  #live = false;
  /** The scale that it has while it keeps the still's height. */
  #held?: number;
  /** The share of its height that it was last given. */
  #share = 1;
  /** The compact form is tried once in a page, and never after the reader has `declined` it. */
  #brief: Brief = 'untried';
  readonly #redraw: () => void;

  /** `redraw` draws the live view again, in the form that `isBrief` asks for. */
  constructor(shadow: ShadowRoot, redraw: () => void) {
    this.host = shadow.host;
    this.#redraw = redraw;
    // See attachMovableShadow.
    Object.defineProperty(this.room, 'customElementRegistry', { value: undefined });
    this.#box.append(this.#slot, this.#wake, this.room);
    shadow.append(this.#box);
    this.#wake.addEventListener('click', () => {
      this.#showWhole('declined');
      this.#root.tabIndex = -1;
      this.#root.focus({ preventScroll: true });
    });
    this.#slot.addEventListener('click', () => {
      const selecting = this.host.ownerDocument.getSelection()?.isCollapsed === false;
      if (!this.#wake.hidden && !selecting) this.#showWhole('declined');
    });
  }

  get #root(): HTMLElement {
    return this.room.firstElementChild as HTMLElement;
  }

  get #showsStill(): boolean {
    return !this.#live && this.#slot.assignedNodes().length > 0;
  }

  get isBrief(): boolean {
    return this.#brief === 'slide' || (this.#brief === 'on' && (this.#showsStill || !!this.#held));
  }

  /** After each drawing. `isRead` is absent until the figure has started. */
  update(isRead?: () => boolean): void {
    holders.add(this);
    this.#box.classList.toggle('still', this.#showsStill);
    if (this.#showsStill) this.#box.classList.add('rendered');
    else if (!this.isBrief) this.#offer();
    if (this.#observed !== this.#root) {
      this.#resized.disconnect();
      this.#resized.observe((this.#observed = this.#root));
    }
    if (!isRead) this.#stop();
    else if (!this.#timer && (this.#showsStill || this.#held)) this.#watch(isRead);
  }

  /** Shows the live view at once, ready or not. */
  dropStill(): void {
    if (!this.#showsStill) return;
    this.#box.classList.add('rendered');
    this.#showWhole();
  }

  disconnect(): void {
    holders.delete(this);
    this.#resized.disconnect();
    this.#observed = undefined;
    this.#stop();
  }

  shrink(share: number): void {
    const { style, dataset } = this.room;
    const onStill = this.#showsStill;
    this.#share = share;
    const least = LEAST_SCALE[slideOf(this.host) ? 'slide' : 'page'];
    const scale = share < least && !this.host.closest('.pdf-page') ? SCROLLED_SCALE : share;
    this.#slot.style.zoom = onStill && share < 1 ? String(share) : '';
    if (onStill || share === 1) {
      delete dataset.fit;
    } else {
      dataset.fit = scale > share ? 'scrolled' : 'scaled';
      style.setProperty('--fit-scale', String(scale));
      style.setProperty('--fit-height', `${share * this.#root.offsetHeight}px`);
    }
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #watch(isRead: () => boolean): void {
    const started = performance.now();
    let before: { height?: number; top?: number } = {};
    const look = () => {
      const busy = !isRead() || isBusy(this.room);
      const height = busy ? undefined : this.#root.offsetHeight;
      const { top } = this.host.getBoundingClientRect();
      const overdue = performance.now() - started > LONGEST_SETTLING && !isOutOfView(this.host);
      const settled = (height !== undefined && height === before.height) || overdue;
      // To make up for a change would halt a scroll that is under way.
      const resting = top === before.top;
      before = { height, top };
      if (this.#held) this.#release(resting);
      else if (this.#showsStill && settled) this.#takeOver(resting);
      const pause = settled || this.#held ? POLL.waiting : POLL.settling;
      this.#timer = this.#showsStill || this.#held ? setTimeout(look, pause) : undefined;
    };
    this.#timer = setTimeout(look);
  }

  #takeOver(resting: boolean): void {
    const [still, live] = [parseFloat(getComputedStyle(this.#box).height), this.#root.offsetHeight];
    const edge = slideOf(this.host) ? 'top' : edgeToKeep(this.host, live - still);
    const least = this.isBrief ? LEAST_BRIEF : LEAST_SCALE.page;
    const spare = Math.max(MOST_SPARE.pixels, MOST_SPARE.share * live);
    const fits = still >= least * live && still <= live + spare;
    if (this.room.querySelector('.notice.error') && !this.room.querySelector('.view')) {
      // Its file cannot be fetched, say, and the picture is worth more than that news.
      this.#offer('Make it live');
    } else if (this.isBrief && (edge || !fits)) {
      this.#setBrief('off');
    } else if (edge) {
      if (edge === 'top' || resting) keeping(this.host, edge, () => this.#showWhole());
    } else if (this.room.querySelector('.exercise[data-resumed=true]')) {
      // The still would look as if the student's work were lost.
      if (resting) keeping(this.host, 'top', () => this.#showWhole());
    } else if (fits) {
      this.#held = Math.min(1, still / live);
      this.room.style.setProperty('--fit-spare', `${Math.max(0, still - live)}px`);
      this.#swap();
      this.#offer(this.isBrief ? 'Expand' : undefined);
    } else if (live > still && this.#brief === 'untried') {
      this.#setBrief('on');
    } else {
      this.#offer(isOn(this.host.getAttribute('exercise')) ? 'Start the exercise' : 'Make it live');
    }
  }

  #offer(label?: string): void {
    this.#wake.hidden = !label;
    if (label && label !== this.#wake.textContent) this.#wake.textContent = label;
  }

  #setBrief(brief: Brief): void {
    this.#brief = brief;
    this.#redraw();
  }

  #swap(): void {
    this.#live = true;
    this.#box.classList.remove('still');
    this.#refit();
  }

  /** The live view, at its own height. */
  #showWhole(brief: Brief = 'off'): void {
    this.#brief = brief;
    this.#held = undefined;
    this.room.style.removeProperty('--fit-spare');
    this.shrink(1);
    this.#swap();
    this.#redraw();
  }

  #abridgeIfSmall(): void {
    const mayChange = this.#brief === 'off' && !this.host.matches(':focus-within');
    if (!mayChange || this.#share >= LEAST_SCALE.page || isOn(this.host.getAttribute('compact')))
      return;
    this.#setBrief('slide');
    this.#offer('Expand');
  }

  #release(resting: boolean): void {
    const edge = resting && isOutOfView(this.host) && edgeToKeep(this.host, 0);
    // The whole form goes on growing as it loads, which only what is below may feel.
    if (edge === 'top' || (edge && !this.isBrief))
      keeping(this.host, edge, () => this.#showWhole());
  }

  #refit(): void {
    const slide = slideOf(this.host);
    if (this.#root.matches('[data-projector]')) return;
    if (this.#held) this.shrink(this.#held);
    if (!slide || this.#root.offsetHeight === 0) return;
    this.#box.classList.add('slide');
    this.#root.dataset.sheet = '';
    const all = [...holders].filter(({ host }) => slideOf(host) === slide);
    fitSlide(slide, all);
    // Not while sizes are being observed, since that changes one.
    setTimeout(() => all.forEach((holder) => holder.#abridgeIfSmall()));
  }
}
