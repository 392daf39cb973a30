// A reveal.js slide has a fixed size and does not scroll, so its figures shrink to fit.

/** On a sheet of ?print-pdf. */
const MARGIN = 12;
const LEAST_SHARE = 0.25;
const HALVINGS = 7;

export interface Shrinkable {
  host: Element;
  /** Takes that share of its own height. */
  shrink(share: number): void;
}

export const slideOf = (element: Element): HTMLElement | null =>
  element.closest('.reveal .slides section');

function roomOn(slide: HTMLElement): number {
  const sheet = slide.closest('.pdf-page');
  if (sheet) return sheet.clientHeight - 2 * MARGIN;
  return parseFloat(getComputedStyle(slide).getPropertyValue('--slide-height')) || Infinity;
}

/** Gives all the figures of the slide the largest share at which it fits. */
export function fitSlide(slide: HTMLElement, figures: Shrinkable[]): void {
  const heightAt = (share: number) => {
    for (const figure of figures) figure.shrink(share);
    return slide.scrollHeight;
  };
  // A slide may be as tall as its room whatever it holds, and have a padding besides.
  const room = Math.max(roomOn(slide), heightAt(LEAST_SHARE));
  if (heightAt(1) > room) {
    let [fits, fails] = [LEAST_SHARE, 1];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const share = (fits + fails) / 2;
      if (heightAt(share) > room) fails = share;
      else fits = share;
    }
    heightAt(fits);
  }
  // The deck has centred the slide for the height that it had then.
  const spare = room - slide.offsetHeight + (slide.closest('.pdf-page') ? 2 * MARGIN : 0);
  if (parseFloat(slide.style.top) > spare / 2) slide.style.top = `${Math.max(0, spare / 2)}px`;
}
