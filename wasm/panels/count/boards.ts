// Variables with two indices, such as q3_12 or q[3][12], laid out by row and column.

const INDEXED = [/^(.*?\D)(\d+)_(\d+)$/, /^(.+?)\[(\d+)(?:,|\]\[)(\d+)\]$/];
const MOST_CELLS = 4096;
const MOST_BOARDS = 16;
// A triangle, such as the edges of a graph, is still a board.
const LEAST_FILL = 1 / 4;

export interface Board {
  stem: string;
  rows: number[];
  columns: number[];
  /** By row and column: the variable's place among the names, if there is one. */
  places: (number | undefined)[][];
}

export interface Arrangement {
  boards: Board[];
  /** The places of the variables that are on no board. */
  rest: number[];
}

interface Cell {
  row: number;
  column: number;
  place: number;
}

const distinct = (indices: number[]) => [...new Set(indices)].sort((a, b) => a - b);

function boardOf(stem: string, cells: Cell[]): Board[] {
  const rows = distinct(cells.map(({ row }) => row));
  const columns = distinct(cells.map(({ column }) => column));
  const size = rows.length * columns.length;
  if (Math.min(rows.length, columns.length) < 2) return [];
  if (size > MOST_CELLS || cells.length < LEAST_FILL * size) return [];
  const places = rows.map(() => columns.map((): number | undefined => undefined));
  for (const { row, column, place } of cells)
    places[rows.indexOf(row)][columns.indexOf(column)] ??= place;
  return [{ stem, rows, columns, places }];
}

export function arrange(names: readonly string[]): Arrangement {
  const byStem = new Map<string, Cell[]>();
  names.forEach((name, place) => {
    const match = INDEXED[0].exec(name) ?? INDEXED[1].exec(name);
    if (!match) return;
    const stem = match[1].replace(/_$/, '');
    if (!byStem.has(stem)) byStem.set(stem, []);
    byStem.get(stem)!.push({ row: Number(match[2]), column: Number(match[3]), place });
  });
  let room = MOST_CELLS;
  const boards = [...byStem]
    .flatMap(([stem, cells]) => boardOf(stem, cells))
    .slice(0, MOST_BOARDS)
    .filter(({ rows, columns }) => (room -= rows.length * columns.length) >= 0);
  const placed = new Set(boards.flatMap(({ places }) => places.flat()));
  return { boards, rest: [...names.keys()].filter((place) => !placed.has(place)) };
}
