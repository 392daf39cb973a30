// The parts of the Count view as one panel. The page loads each by itself, so that none waits.
import { layoutStrip } from '../../figures/index.ts';
import { formatCount } from '../../numbers/index.ts';
import type { CountResult } from '../../types/index.ts';
import {
  type Control,
  isLimit,
  joined,
  loaded,
  type Panel,
  type Picture,
  type Reading,
  type Sight,
  type Subject,
} from '../common/index.ts';
import { arrange } from './boards.ts';
import { modelAmong } from './model.ts';
import { sequence } from './sequence.ts';
import { MOST_BARS, shares, sharesPicture } from './shares.ts';
import { headlineOf, isWeighted, total, type Total } from './total.ts';
import { truthTable } from './truth-table.ts';

/** The core's limit for marginals. */
const MOST_SHARES = 40_000;
const MOST_TABULATED = { page: 8, paper: 5 };

/** Which parts follow this count. A weighted or multiplied one does not tell how many `models` there are. */
export function partsAfter({ count, projected, variables }: CountResult, reading: Reading) {
  const shown = projected ?? variables;
  const models = reading.weighted || reading.multiplied ? undefined : count;
  return {
    models,
    hasModel: shown > 0 && models !== 0n,
    hasShares: shown > 0 && count !== 0n && shown <= MOST_SHARES,
    hasTable: reading.free > 0 && reading.free <= MOST_TABULATED.page,
  };
}

/** Whether the state names a part. */
export const named = ({ state }: Subject) => ({
  model: !!(state.model ?? state.draw),
  sequence: state.sequence !== undefined,
});

/**
 * A figure has room for one look at the models. It is the model if the state names one or it lies
 * on a board. Else it is the first that is small enough of the truth table, the shares and a model.
 */
export function lookOf(result: CountResult, subject: Subject) {
  const { reading } = subject;
  const { hasModel, hasShares, hasTable } = partsAfter(result, reading);
  if (hasModel && (named(subject).model || arrange(reading.names).boards.length > 0))
    return 'model';
  if (named(subject).sequence && reading.parameters.length > 0) return undefined;
  const isPlain = result.type === 'mc' && !reading.multiplied;
  if (hasTable && isPlain && reading.free <= MOST_TABULATED.paper) return 'table';
  if (hasShares && (result.projected ?? result.variables) <= MOST_BARS) return 'shares';
  return hasModel ? 'model' : undefined;
}

/** Its sentence is empty where the count's own and the picture's heading have said it all. */
async function lookAt(
  result: CountResult,
  subject: Subject,
  control: Control,
): Promise<Sight | undefined> {
  const sightOf = async <Data>(panel: Panel<unknown, Data>) =>
    panel.sight(await loaded(panel, subject, control), subject, 0);
  const look = lookOf(result, subject);
  if (look === 'model') return sightOf(modelAmong(partsAfter(result, subject.reading).models));
  if (look === 'table') return sightOf(truthTable);
  if (!look) return undefined;
  const data = await loaded(shares, subject, control);
  return { sentence: '', pictures: [sharesPicture(data, result, subject)] };
}

/** For a count that has no model to show. */
function tally(counted: Total): Picture {
  const { result } = counted;
  const headings = ['variables', isWeighted(result) ? 'weighted count' : 'models'];
  const numbers = [formatCount(result.projected ?? result.variables), headlineOf(counted).number];
  const column = numbers.map((label) => ({ label }));
  return {
    name: 'count',
    scene: (width) => layoutStrip('The count', headings, [column], width),
    inHtml: true,
  };
}

/** Its settings are the whole subject, since those of its parts follow from the count. */
export const count: Panel<Subject, { counted: Total; parts: Sight[] }> = {
  unfit: ({ reading }) =>
    reading.quantified && reading.free === 0
      ? 'Every variable is quantified, so the formula is simply true or false and has no models.'
      : undefined,
  settings: ({ text, reading, state }) => ({ text, reading, state }),
  async load(_text, subject, control) {
    const counted = await loaded(total, subject, control);
    // As on the page, a part that is too large leaves the count standing.
    const look = await lookAt(counted.result, subject, control).catch((error: unknown) => {
      if (!isLimit(error)) throw error;
      return { sentence: error.message, pictures: [] };
    });
    const parts = look ? [look] : [];
    if (named(subject).sequence && subject.reading.parameters.length > 0)
      parts.push(sequence.sight(await loaded(sequence, subject, control), subject, 0));
    return { counted, parts };
  },
  sight({ counted, parts }, subject) {
    const sight = total.sight(counted, subject, 0);
    const pictures = parts.flatMap((part) => part.pictures);
    return {
      ...sight,
      sentence: joined([sight, ...parts].map(({ sentence }) => sentence).filter(Boolean), ' '),
      pictures: pictures.length > 0 ? pictures : [tally(counted)],
    };
  },
};
