// What a figure has on paper, whichever program sets it.
import { dedent, isOn } from '../blocks/index.ts';
import { run } from '../engine/index.ts';
import { bold, joined, type Label, plainText, type Scene } from '../figures/index.ts';
import { isExercise } from '../homework/index.ts';
import { FORM_KEYS } from '../options/index.ts';
import { addressOf, unbroken } from '../panels/index.ts';
import { placeOf, QUESTIONS, repeatsAnswer, sceneOf, type Shown } from '../publish/index.ts';
import type { Figure } from './figures.ts';
import { folderOf, type Settings } from './settings.ts';

export const LINK_WORDS = 'Open in Perebor';
/** Points a pixel. A figure's 14 px text is then 9 pt, as its caption is. */
export const UNIT = 0.65;
/** In pixels: a line of LaTeX's article class, the narrowest in common use. */
export const LINE = 530;
/** Below this share of its size, a picture's text is under 4 pt. */
const LEGIBLE = 0.42;
/** PDF viewers and TeX both have limits. */
const LONGEST_LINK = 8000;

/** Its parts from the top down. Any label may be ''. */
export interface Plate {
  id: string;
  /** The numbered start of an exercise, which has no picture, facts or caption. */
  lead: Label;
  formula: Label;
  /** Lays the picture out for a width in pixels. */
  scene: (width: number) => Scene | undefined;
  /** The answer and the sentence, or the question. */
  words: Label;
  facts: Label;
  caption: string;
  /** It ends the caption, or else the words, or else the lead. */
  link?: { url: string; after: 'caption' | 'words' | 'lead' } | undefined;
}

/**
 * With a fixed space where a line must not end, before an operator and after =, and with spaces of
 * no width in a word that might be longer than the line.
 */
export const tied = (text: string): string =>
  text
    .replace(/ (?=[∧∨⊕↔→+−×=] )|(?<= [=×]) /g, '\u00a0')
    .replace(/\S{28,}/gu, (word) => word.replace(/(?:\P{M}\p{M}*){7}/gu, '$&\u200b'));

export const linesOf = (label: Label): string[] => plainText(label).split('\n');

/** An answer is a heading on the page. Here it is a sentence, unless the next one repeats it. */
function wordsOf(shown: Shown): Label {
  const { answer = '', sentence } = shown;
  if (repeatsAnswer(shown)) return sentence;
  return [answer, /[.?!]$/.test(plainText(answer)) ? ' ' : '. ', sentence];
}

export const isAbsolute = (address: string): boolean =>
  /^(https?|file):/i.test(address) && URL.canParse(address);

async function urlOf({ found: { attributes }, input, say }: Figure, site = '') {
  const folder = folderOf(attributes.site ?? site);
  if (!isAbsolute(folder) || input === undefined) return undefined;
  const text = typeof input === 'string' ? dedent(input) : (await run('decode', input)).text;
  const { view, state } = placeOf(text, attributes);
  // Only the embedded page can hide an answer, and only it takes the keys of a form.
  const isHidden = isOn(attributes['hide-answer']);
  const keys = Object.entries(state!).filter(([key]) => isHidden || !FORM_KEYS.includes(key));
  const link = { text, view, state: Object.fromEntries(keys) as Record<string, string> };
  const url = await addressOf(link, new URL(isHidden ? 'embed.html' : '', folder).href);
  if (url.length <= LONGEST_LINK) return url;
  say('warning', 'Its text is too long for a link, so it has none.');
}

export function warnIfTiny({ say }: Figure, scale: number): void {
  if (scale >= LEGIBLE) return;
  const share = `${Math.max(1, Math.round(100 * scale))}%`;
  say('warning', `Its picture shrinks to about ${share} to fit, which is too small to read.`);
}

export async function platesOf(figures: Figure[], { site }: Settings): Promise<Map<Figure, Plate>> {
  const plates = new Map<Figure, Plate>();
  let exercises = 0;
  // The full page has all the help there is.
  const isStrict = figures.some(({ still: { sheet } }) => sheet && sheet.help !== 'all');
  for (const figure of figures) {
    const { caption, formula, question, shown, sheet } = figure.still;
    const { id = '', view = 'count', 'hide-answer': hidden } = figure.found.attributes;
    const facts = shown?.facts?.map(([name, value]) => [name, ':\u00a0', unbroken(value)]) ?? [];
    const plate: Plate = {
      id,
      lead: '',
      formula,
      scene: (width) => shown && sceneOf(shown, width),
      words: shown ? wordsOf(shown) : '',
      facts: facts.length > 0 ? joined(facts, '\u00a0· ') : '',
      caption,
    };
    if (sheet) {
      const own = sheet.vary ? ', where you get formulas of your own' : '';
      plate.lead = [
        bold(`${`Sheet ${sheet.name}`.trim()}.`),
        ` To hand in, do the exercises on the web page${own}.`,
      ];
    } else if (question !== undefined) {
      // The caption of a hidden answer is its whole question.
      const asked = isOn(hidden) && (caption || QUESTIONS[view]);
      const opening = asked || caption || (formula ? 'Take this formula.' : '');
      plate.lead = [bold(`Exercise ${++exercises}.`), ' ', opening];
      if (plainText(formula).endsWith('…'))
        figure.say(
          'warning',
          'Its formula is too long to print, so the exercise has only the start of it.',
        );
      plate.words = asked ? '' : question;
      plate.caption = '';
    }
    const unlinked = sheet || (isStrict && isExercise(figure.found.attributes));
    const url = !unlinked && (await urlOf(figure, site));
    if (url)
      plate.link = {
        url,
        after: plate.caption ? 'caption' : plate.lead && !plate.words ? 'lead' : 'words',
      };
    plates.set(figure, plate);
  }
  return plates;
}
