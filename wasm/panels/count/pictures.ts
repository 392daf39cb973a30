// What the pictures of a model and of the shares have in common.
import {
  headed,
  inRows,
  type Label,
  layoutBoard,
  plainText,
  type Scene,
  sheet,
  shortened,
  type Square,
  variable,
} from '../../figures/index.ts';
import { type Picture, say, type Subject } from '../common/index.ts';
import { assumedIn, assumedWords } from './assumptions.ts';
import type { Arrangement } from './boards.ts';

const LONGEST_NAME = 24;
const LARGEST_BOARD = 420;
const GAP = 28;

export const shortName = (name: string): Label => variable(shortened(name, LONGEST_NAME));

interface Drawing {
  name: string;
  heading: Label;
  squareAt: (place: number) => Square;
  /** Of the variables that are on no board. */
  others: (width: number) => Scene[];
}

/** The boards over the other variables. An assumed square is ringed, and crossed if it is false. */
export function onBoards(
  { names, boards, rest }: Arrangement & { names: string[] },
  subject: Subject,
  { name, heading, squareAt, others }: Drawing,
): Picture {
  const assumed = assumedIn(subject.state);
  const square = (place: number): Square => {
    const value = assumed.valueOf(names[place]);
    return {
      ...squareAt(place),
      ringed: value !== undefined,
      ...(value === false && { label: '×' }),
    };
  };
  const words = say`${heading}${assumedWords(assumed, ', with ')}`;
  function scene(width: number) {
    const across = Math.ceil(Math.sqrt(boards.length));
    const room = Math.min(LARGEST_BOARD, (width + GAP) / across - GAP);
    const drawn = boards.map(({ stem, rows, columns, places }) => {
      const squares = places.map((row) =>
        row.map((place) => (place === undefined ? place : square(place))),
      );
      return layoutBoard({ name: shortName(stem), rows, columns, squares }, room);
    });
    const rows = drawn.flatMap((_, at) =>
      at % across ? [] : inRows(drawn.slice(at, at + across), width),
    );
    const below = rest.length > 0 ? others(width).map((one) => [one]) : [];
    return headed(words, sheet(plainText(words), [...rows, ...below]), width);
  }
  return { name, scene, inHtml: true };
}
