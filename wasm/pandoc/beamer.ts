// A plate on a beamer frame. TeX cannot tell a box how much of its frame is free, so that is
// estimated from what else the slide holds.
import { type Scene, widthOf } from '../figures/index.ts';
import { type Document, is, type Node, nodesIn } from './ast.ts';
import { anchorOf, boxed, formulaOf, lowered, partOf, pictured, stacked } from './latex.ts';
import { LINE, linesOf, type Plate, UNIT } from './plate.ts';
import { typed } from './settings.ts';

/** What a plate shares its frame with. */
export interface Room {
  /** Of text. */
  lines: number;
  /** Its own among them. */
  pictures: number;
  /** In points. */
  width: number;
}

type Load = Omit<Room, 'width'>;

/** In the default theme. The title is in lines, and the rest in points. */
const FRAME = { narrow: 307, wide: 398, height: 215, line: 13.6, letter: 5.2, title: 2.8 };
/** The share of the width that words take beside a tall picture. */
const ASIDE = 0.34;
const WORDS = { size: 8, line: 9.5 };

const hasClass = (node: Node, name: string) => is(node, 'Div') && node.c[0][1].includes(name);

function widthOfColumn(column: Node, width: number, columns: number): number {
  const given = is(column, 'Div') && column.c[0][2].find(([key]) => key === 'width')?.[1];
  return width * (given && given.endsWith('%') ? parseFloat(given) / 100 : 1 / columns);
}

const sum = (loads: Load[]): Load => ({
  lines: loads.reduce((all, { lines }) => all + lines, 0),
  pictures: loads.reduce((all, { pictures }) => all + pictures, 0),
});

/** The room of each block that has plates. */
export function roomsIn({ meta, blocks }: Document, plates: Map<Node, Plate[]>): Map<Node, Room> {
  function loadOf(block: Node, width: number): Load {
    if (hasClass(block, 'notes')) return sum([]);
    const loads = Array.from(nodesIn(block), (node): Load[] => {
      const own = plates.get(node);
      if (own)
        return own.map(({ scene }) =>
          scene(LINE) ? { lines: 0, pictures: 1 } : { lines: 4, pictures: 0 },
        );
      let lines = /^(Para|Plain|Header)$/.test(node.t) ? 1 : 0;
      if (is(node, 'CodeBlock')) lines = node.c[1].split('\n').length + 1;
      if (node.t === 'Math') lines = JSON.stringify(node.c).includes('Display') ? 2.5 : 0.1;
      if (node.t === 'Str') lines = ((String(node.c).length + 1) * FRAME.letter) / width;
      return [{ lines, pictures: node.t === 'Image' ? 1 : 0 }];
    });
    return sum(loads.flat());
  }

  const rooms = new Map<Node, Room>();
  function share(blocks: Node[], { width, ...around }: Room): void {
    const loads = blocks.map((block) => loadOf(block, width));
    for (const [at, block] of blocks.entries()) {
      const others = sum([around, ...loads.filter((_, other) => other !== at)]);
      const columns = hasClass(block, 'columns') && is(block, 'Div') ? block.c[1] : undefined;
      for (const column of columns ?? [])
        share([column], { ...others, width: widthOfColumn(column, width, columns!.length) });
      if (columns) continue;
      for (const node of nodesIn(block))
        if (plates.has(node)) rooms.set(node, { ...sum([others, loads[at]]), width });
    }
  }

  // As pandoc does: the highest heading that has content right after it starts a slide.
  const levels = blocks.flatMap((block, at) =>
    is(block, 'Header') && !/Header|HorizontalRule/.test(blocks[at + 1]?.t ?? 'Header')
      ? block.c[0]
      : [],
  );
  const slides: Node[][] = [[]];
  for (const block of blocks) {
    const isTitle = is(block, 'Header') && block.c[0] <= Math.min(...levels);
    if (isTitle || block.t === 'HorizontalRule') slides.push([]);
    else slides.at(-1)!.push(block);
  }
  const isWide = /^16/.test((meta.aspectratio && typed(meta.aspectratio)) ?? '');
  for (const slide of slides)
    share(slide, { lines: 0, pictures: 0, width: isWide ? FRAME.wide : FRAME.narrow });
  return rooms;
}

/** Whether the words go above and below the picture or beside it, and the layout that is largest. */
function layoutOf(plate: Plate, { lines, pictures, width }: Room) {
  const height = Math.max(FRAME.height - lines * FRAME.line, FRAME.height / 2) / (pictures || 1);
  const heightOfWords = (room: number) =>
    [...linesOf(plate.formula), plate.words, [plate.caption, plate.link ? ' '.repeat(24) : '']]
      .map((label) => Math.ceil((0.9 * widthOf(label, WORDS.size)) / room) * WORDS.line + 4)
      .reduce((all, one) => all + one);
  const ways = [
    { aside: false, across: width, down: Math.max(height - heightOfWords(width), height / 2) },
    { aside: true, across: (0.96 - ASIDE) * width, down: height },
  ].filter(({ aside }) => !aside || heightOfWords(ASIDE * width) <= height);
  let best: { aside: boolean; scene?: Scene; scale: number } = { aside: false, scale: 0 };
  for (const { aside, across, down } of ways) {
    for (const shrink of [1, 0.8, 0.65, 0.5]) {
      const scene = plate.scene(Math.round(across / UNIT / shrink));
      if (!scene) return { aside: false, scale: 1 };
      const scale = Math.min(1, across / UNIT / scene.width, down / UNIT / scene.height);
      if (scale > 1.08 * best.scale) best = { aside, scene, scale };
    }
  }
  return best;
}

/** A slide has no room for the facts, and no use for a figure's number. */
export function onFrame(plate: Plate, room: Room): { tex: string; scale: number } {
  const { aside, scene, scale } = layoutOf(plate, room);
  const head = [partOf(plate, 'lead'), formulaOf(plate)];
  const foot = [partOf(plate, 'words'), partOf(plate, 'caption', '\\itshape ')];
  const ragged = (paragraphs: string[]) => paragraphs.map((tex) => tex && `\\raggedright ${tex}`);
  const words = aside ? `${ASIDE}\\linewidth` : '\\linewidth';
  const boxes = [0, ...(scene && !aside ? [2] : []), ...(foot.some(Boolean) ? [4] : [])];
  const stack = stacked(words, '6pt', boxes);
  const [left, right] = ['\\box2', stack].map((box) => `\\raisebox{-.5\\height}{${box}}`);
  const row = `\\raisebox{\\depth}{\\hbox to\\linewidth{\\hss${left}\\hss\\hss${right}}}`;
  const [across, down] = aside
    ? [`${(0.96 - ASIDE).toFixed(2)}\\linewidth`, '\\pereborroom']
    : ['\\linewidth', '\\pereborroom-\\ht0-\\ht4-12pt'];
  const lines = [
    '\\par\\smallskip\\begingroup',
    `\\dimen0=\\dimexpr\\textheight-${(FRAME.title + room.lines).toFixed(1)}\\baselineskip\\relax`,
    '\\ifdim\\dimen0<.4\\textheight\\dimen0=.4\\textheight\\fi',
    `\\edef\\pereborroom{\\the\\dimexpr(\\dimen0+12pt)/${room.pictures || 1}-12pt}`,
    plate.lead ? '\\small' : '\\scriptsize',
    boxed(0, words, ragged(head)),
    boxed(4, words, ragged(foot)),
    ...(scene ? pictured(scene, across, down) : []),
    `\\setbox0\\hbox{${aside ? row : stack}}`,
    lowered(0, scene ? '\\pereborroom' : '.8\\textheight'),
    `\\noindent${anchorOf(plate)}\\hbox to\\linewidth{\\hss\\box0\\hss}\\par\\endgroup\\smallskip`,
  ];
  return { tex: lines.join('\n'), scale };
}
