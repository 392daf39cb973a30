// The parts of the Count view as one panel. The page loads each by itself, so that none waits.
import { PereborError } from '../../engine/index.ts';
import type { CountResult } from '../../types/index.ts';
import { joined, type Panel, type Reading, type Sight, type Subject } from '../common/index.ts';
import { modelAmong } from './model.ts';
import { sequence } from './sequence.ts';
import { shares } from './shares.ts';
import { total } from './total.ts';
import { truthTable } from './truth-table.ts';

/** The core's limit for marginals. */
const MOST_SHARES = 40_000;
const MOST_TABULATED = 8;

/** Which parts follow this count. A weighted or multiplied one does not tell how many `models` there are. */
export function partsAfter({ count, projected, variables }: CountResult, reading: Reading) {
  const shown = projected ?? variables;
  const models = reading.weighted || reading.multiplied ? undefined : count;
  return {
    models,
    hasModel: shown > 0 && models !== 0n,
    hasShares: shown > 0 && count !== 0n && shown <= MOST_SHARES,
    hasTable: reading.free > 0 && reading.free <= MOST_TABULATED,
  };
}

/** Whether the state names a part, which the figure-only form then shows. */
export const named = ({ state }: Subject) => ({
  model: !!(state.model ?? state.draw),
  sequence: state.sequence !== undefined,
});

/** The count's sight comes first. A part is `said` in the sentence if the state names it. */
type Sights = (Sight & { said: boolean })[];

/** Its settings are the whole subject, since those of its parts follow from the count. */
export const count: Panel<Subject, Sights> = {
  unfit: ({ reading }) =>
    reading.quantified && reading.free === 0
      ? 'Every variable is quantified, so the formula is simply true or false and has no models.'
      : undefined,
  settings: ({ text, reading, state }) => ({ text, reading, state }),
  async load(text, subject, control) {
    const counted = await total.load(text, total.settings(subject), control, () => {});
    const { models, hasModel, hasShares, hasTable } = partsAfter(counted.result, subject.reading);
    const sights: Sights = [{ ...total.sight(counted, subject, 0), said: true }];
    async function add(part: Panel, said = false) {
      try {
        const data = await part.load(text, part.settings(subject), control, () => {});
        sights.push({ ...part.sight(data, subject, 0), said });
      } catch (error) {
        // As on the page, a part that is too large leaves the count standing.
        if (!(error instanceof PereborError && error.kind === 'limit')) throw error;
        sights.push({ sentence: error.message, pictures: [], said });
      }
    }
    if (hasModel) await add(modelAmong(models), named(subject).model);
    if (hasShares) await add(shares);
    if (hasTable) await add(truthTable);
    if (subject.reading.parameters.length > 0) await add(sequence, named(subject).sequence);
    return sights;
  },
  sight: (sights) => ({
    answer: sights[0].answer,
    sentence: joined(
      sights.flatMap(({ said, sentence }) => (said ? [sentence] : [])),
      ' ',
    ),
    pictures: sights.flatMap(({ pictures }) => pictures),
    warnings: sights[0].warnings,
  }),
};
