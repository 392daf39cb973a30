// Any panel that is played, as slides.
import { arranged, captionHeight, SLIDE, type Slide, stepSlide } from '../../figures/index.ts';
import type { Control, Panel, Sight, Subject } from './panel.ts';
import { slideSteps } from './steps.ts';

/** Slides that would shrink further are cut around what their step is about. */
const LEAST_SCALE = 0.7;

const tallest = (scenes: readonly Slide[]) => Math.max(...scenes.map(({ height }) => height));
const widest = (scenes: readonly Slide[]) => Math.max(...scenes.map(({ width }) => width));

function slidesFrom(steps: readonly number[], sights: readonly Sight[]): Slide[] {
  const layOut = (width: number) =>
    sights.map(({ pictures, sentence }, at) =>
      stepSlide(arranged(pictures, width), steps[at], sentence, pictures[0].selected),
    );
  let slides = layOut(SLIDE.width);
  const room = SLIDE.height - captionHeight(slides.map(({ caption }) => caption));
  // A picture that keeps its shape gets lower as it gets narrower.
  if (tallest(slides) > room) {
    const narrow = layOut(Math.floor((widest(slides) * room) / tallest(slides)));
    if (tallest(narrow) <= room) slides = narrow;
  }
  const whole = Math.min(SLIDE.width / widest(slides), room / tallest(slides)) >= LEAST_SCALE;
  return whole ? slides.map((slide) => ({ ...slide, focus: undefined })) : slides;
}

/** The panel's own slides, or else each step's pictures under its sentence. */
export async function slidesOf<Data>(
  panel: Panel<unknown, Data>,
  data: Data,
  subject: Subject,
  from: number,
  control: Control,
): Promise<Slide[]> {
  const steps = panel.steps!;
  if (steps.slides) return steps.slides(data, subject, from, control);
  const numbers = slideSteps({ step: from, last: steps.last(data) }, steps.pace?.(data).stride);
  const loaded = JSON.stringify(panel.settings(subject));
  const sights: Sight[] = [];
  for (const step of numbers) {
    const there = { ...subject, state: { ...subject.state, step: String(step) } };
    const settings = panel.settings(there);
    const own =
      JSON.stringify(settings) === loaded
        ? data
        : await panel.load(subject.text, settings, control, () => {});
    await steps.lacking?.(own, step)?.(control);
    sights.push(panel.sight(own, there, step));
  }
  return slidesFrom(numbers, sights);
}
