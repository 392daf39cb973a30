import { PereborError, warning } from '../engine/index.ts';
import { decodeLink } from '../link/index.ts';
import { FIGURE, type OptionsOf } from '../options/index.ts';
import { fileOf, showPlace, within } from '../publish/index.ts';
import type { Control } from '../types/index.ts';
import { checked } from './checked.ts';
import type { TextResult } from './functions.ts';

export type FigureOptions = OptionsOf<typeof FIGURE>;

/** What a link shows, at its step, as a file. The link is a whole URL, or only its fragment. */
export async function figure(
  link: string | URL,
  options?: FigureOptions & Control,
): Promise<TextResult> {
  const { to = FIGURE.to.choices[0], ...control } = checked('figure', FIGURE, options);
  if (typeof link !== 'string' && !(link instanceof URL))
    throw new PereborError('usage', 'The link must be a string or a URL.');
  return within(control, async (inner) => {
    const place = await decodeLink(String(link).trim());
    if (!place) {
      const message =
        'This is not a link of Perebor, which has a formula after its “#”. Share and link make one.';
      throw new PereborError('input', message);
    }
    const shown = await showPlace(place, inner);
    return {
      text: await fileOf(shown, to),
      warnings: [...shown.warnings, ...shown.slips.map(warning)],
    };
  });
}
