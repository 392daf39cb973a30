// One model at a time, in the order of the truth table, or drawn at random.
import { run } from '../../engine/index.ts';
import { layoutStrip, paragraph } from '../../figures/index.ts';
import { formatCount, plural } from '../../numbers/index.ts';
import type { RowsResult } from '../../types/index.ts';
import {
  integerOf,
  joined,
  MOST_SEED,
  name,
  type Panel,
  type Picture,
  say,
  type Subject,
  truthCell,
} from '../common/index.ts';
import { assumedIn } from './assumptions.ts';
import { arrange, type Arrangement } from './boards.ts';
import { onBoards, shortName } from './pictures.ts';

// Models are fetched a page at a time, so that most steps need no run.
const PAGE = 16n;
const MOST_VARIABLES_PAGED = 20_000;
const MOST_SAID = 16;
const MOST_DRAWN = 64;

type Settings = { assume: string[] } & ({ seed: number } | { offset: string; limit: number });
export type ModelRows = RowsResult & Arrangement;

/** A step must show, so a long number keeps its last digits. */
function ordinal(number: bigint): string {
  const digits = String(number);
  return digits.length <= 15 ? formatCount(number) : `${digits.slice(0, 5)}…${digits.slice(-5)}`;
}

/** The model that the state names, among `total` if that is known. It is row `at` of its page. */
export function chosenModel({ state, reading }: Subject, total: bigint | undefined) {
  const asked = /^0*[1-9]\d*$/.test(state.model ?? '') ? BigInt(state.model!) - 1n : 0n;
  const index = total !== undefined && asked >= total ? total - 1n : asked;
  const seed = integerOf(state.draw, 0, MOST_SEED);
  // A page comes with the model before it and the one after.
  const size = reading.variables > MOST_VARIABLES_PAGED ? 1n : PAGE;
  const offset = index < size ? 0n : index - (index % size) - 1n;
  const title =
    seed !== undefined
      ? `Drawn ${reading.weighted ? 'by weight' : 'at random'}`
      : ordinal(index + 1n) + (total === undefined ? '' : ` of ${formatCount(total)}`);
  const page = { offset: String(offset), limit: Number(size) + 2 };
  return { index, seed, page, at: seed === undefined ? Number(index - offset) : 0, title };
}

function modelPicture(data: ModelRows, row: string, heading: string, subject: Subject): Picture {
  const { names, rest } = data;
  const isTrue = (place: number) => row[place] === '1';
  function others(width: number) {
    if (rest.length <= MOST_DRAWN) {
      const columns = rest.map((place) => [
        { label: shortName(names[place]) },
        truthCell(isTrue(place)),
      ]);
      return [layoutStrip('', ['variable', 'value'], columns, width)];
    }
    const ones = rest.filter(isTrue);
    const first = ones.slice(0, MOST_DRAWN).map((place) => shortName(names[place]));
    const words = say`It makes ${formatCount(ones.length)} of the ${formatCount(rest.length)}
      ${data.boards.length > 0 && 'other '}variables
      true${ones.length > 0 && [': ', joined(first, ', ')]}${ones.length > MOST_DRAWN ? ', …' : '.'}`;
    return [paragraph(words, width)];
  }
  const squareAt = (place: number) => ({ piece: isTrue(place) });
  return onBoards(data, subject, { name: 'model', heading, squareAt, others });
}

export const modelAmong = (total: bigint | undefined): Panel<Settings, ModelRows> => ({
  settings(subject) {
    const { seed, page } = chosenModel(subject, total);
    return { assume: assumedIn(subject.state).assume, ...(seed === undefined ? page : { seed }) };
  },
  async load(text, settings, control) {
    const result = await run('seed' in settings ? 'sample' : 'models', text, {
      ...settings,
      ...control,
    });
    return { ...result, ...arrange(result.names) };
  },
  sight(data, subject) {
    const { names, rows } = data;
    const { index, seed, at, title } = chosenModel(subject, total);
    const drawn = seed !== undefined;
    if (at >= rows.length) {
      const none =
        index > 0n ? `There are fewer than ${ordinal(index + 1n)} models.` : 'There is no model.';
      return { sentence: drawn ? 'No model has a weight above 0.' : none, pictures: [] };
    }
    const ones = names.filter((_, place) => rows[at][place] === '1');
    const listed =
      ones.length === 0 || ones.length > MOST_SAID
        ? `${ones.length === 0 ? 'none' : formatCount(ones.length)} of the ${names.length > 1 ? plural(names.length, 'variable') : 'variables'}`
        : ['only ', joined(ones.map(name), ', ')];
    const model = drawn ? `${title}, a model` : `Model ${title}`;
    const among = names.length < subject.reading.variables && ', among those that are counted';
    const heading = drawn ? `A model, ${title.toLowerCase()}` : model;
    return {
      sentence: say`${model} makes ${listed} true${among}.`,
      pictures: [modelPicture(data, rows[at], heading, subject)],
    };
  },
});
