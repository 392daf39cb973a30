// Whether the host is light or dark behind a figure. Many hosts say so in no standard way, and no
// event tells of every way to switch, so this looks at their colours, again and again.
import type { Theme } from '../workspace/form.ts';

const POLL = 300;
/** Text between these, such as grey, would show on either. */
const INK = { dark: 0.3, light: 0.7 };

/** Both from 0 to 1. */
type Tone = { lightness: number; opacity: number };

const tones = new Map<string, Tone>();
let canvas: CanvasRenderingContext2D | null | undefined;

function channelsOf(color: string): number[] {
  const [red, green, blue, alpha = 1] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  if (/^rgba?\([\d., ]+\)$/.test(color)) return [red, green, blue, 255 * alpha];
  canvas ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!canvas) return [0, 0, 0, 0];
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = 'transparent';
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data];
}

function toneOf(color: string): Tone {
  if (!tones.has(color)) {
    const [red, green, blue, alpha] = channelsOf(color).map((channel) => channel / 255);
    tones.set(color, { lightness: 0.3 * red + 0.59 * green + 0.11 * blue, opacity: alpha });
  }
  return tones.get(color)!;
}

function ofPaper(color: string): Theme | undefined {
  const { lightness, opacity } = toneOf(color);
  return opacity < 0.5 ? undefined : lightness < 0.5 ? 'dark' : 'light';
}

function ofInk(color: string): Theme | undefined {
  const { lightness } = toneOf(color);
  return lightness > INK.light ? 'dark' : lightness < INK.dark ? 'light' : undefined;
}

/** As it is laid out, through slots and shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;

/** The colour scheme, in a browser whose CSS cannot follow it. */
function schemeOf({ colorScheme }: CSSStyleDeclaration): Theme | undefined {
  if (CSS.supports('color', 'light-dark(red, red)')) return undefined;
  const schemes = colorScheme.split(' ');
  if (!schemes.includes('dark')) return 'light';
  return schemes.includes('light') ? 'auto' : 'dark';
}

/** The nearest sign decides. Undefined leaves it to the host's `color-scheme`. */
export function hostTheme(element: Element): Theme | undefined {
  const own = getComputedStyle(element);
  const chosen = own.getPropertyValue('--perebor-background').trim();
  if (chosen) return ofPaper(chosen) ?? schemeOf(own);
  const ink = ofInk(own.color);
  for (let at: Element | undefined = element; at; at = parentOf(at)) {
    const { color, backgroundColor, backgroundImage } = getComputedStyle(at);
    // Text that has changed sides stands on something that is not an ancestor, as on a slide.
    if (ink && (ofInk(color) ?? ink) !== ink) return ink;
    const theme = (backgroundImage !== 'none' && ink) || ofPaper(backgroundColor);
    if (theme) return theme;
  }
  return ink === 'dark' ? ink : schemeOf(own);
}

const watchers = new Set<() => void>();
let timer: ReturnType<typeof setInterval> | undefined;

function look(): void {
  if (!document.hidden) for (const watcher of watchers) watcher();
}

/** The usual switch, which need not wait for the next look. */
const toggles = new MutationObserver(look);

/** Calls `watcher` whenever the host's theme may have changed. */
export function watchTheme(watcher: () => void): void {
  watchers.add(watcher);
  if (timer) return;
  timer = setInterval(look, POLL);
  for (const top of [document.documentElement, document.body])
    if (top) toggles.observe(top, { attributes: true });
}

export function unwatchTheme(watcher: () => void): void {
  watchers.delete(watcher);
  if (watchers.size > 0) return;
  clearInterval(timer);
  timer = undefined;
  toggles.disconnect();
}
