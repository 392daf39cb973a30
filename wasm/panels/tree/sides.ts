// Two algorithms side by side. The page loads each side alone, so that neither waits for the other.
import { ifQuantified, joined, type Panel } from '../common/index.ts';
import { settingsOf } from './settings.ts';

/** The prefixes of each side's state keys. */
export const SIDES = ['', 'compare-'] as const;

/** One panel from that of each side. */
export const paired = <Settings, Data>(
  sides: readonly Panel<Settings, Data>[],
): Panel<Settings[], Data[]> => ({
  unfit: ifQuantified,
  settings: (subject) => settingsOf(subject).choices.map((_, at) => sides[at].settings(subject)),
  load: (text, settings, control) =>
    Promise.all(settings.map((one, at) => sides[at].load(text, one, control, () => {}))),
  sight(data, subject, step) {
    const sights = data.map((one, at) => sides[at].sight(one, subject, step));
    return {
      answer: sights.find(({ answer }) => answer)?.answer,
      sentence: joined(
        sights.map(({ sentence }) => sentence),
        ' ',
      ),
      pictures: sights.flatMap(({ pictures }) => pictures),
      warnings: sights.flatMap(({ warnings = [] }) => warnings),
    };
  },
});
