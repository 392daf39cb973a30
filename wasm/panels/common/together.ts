// Two panels as one. The page loads each by itself, so that a change to one leaves the other standing.
import type { Panel } from './panel.ts';

/**
 * `main` with `extra` after it. Settings without the key `extra` leave that out.
 * `decide` may do without its load, having seen the main data.
 */
export function together<Settings extends object, Data, More, Extra>(
  main: Panel<Settings, Data>,
  extra: Panel<More, Extra>,
  decide?: (data: Data, load: () => Promise<Extra>, more: More) => Promise<Extra> | Extra | null,
): Panel<Settings & { extra?: More }, [Data, Extra | null]> {
  return {
    unfit: main.unfit,
    settings: (subject) => ({ ...main.settings(subject), extra: extra.settings(subject) }),
    async load(text, { extra: more, ...settings }, control, show) {
      const data = await main.load(text, settings as Settings, control, (part) =>
        show([part, null]),
      );
      if (more === undefined) return [data, null];
      const load = () => extra.load(text, more, control, (part) => show([data, part]));
      return [data, await (decide ? decide(data, load, more) : load())];
    },
    sight([data, more], subject, step) {
      const first = main.sight(data, subject, step);
      if (more === null) return first;
      const second = extra.sight(more, subject, step);
      return {
        ...second,
        ...first,
        sentence: second.sentence ? [first.sentence, ' ', second.sentence] : first.sentence,
        pictures: [...first.pictures, ...second.pictures],
        facts: [...(first.facts ?? []), ...(second.facts ?? [])],
        warnings: [...(first.warnings ?? []), ...(second.warnings ?? [])],
      };
    },
  };
}
