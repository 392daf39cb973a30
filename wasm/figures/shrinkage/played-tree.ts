// The decision tree as it stands at one step of its run, and the run as slides.
import type { TreeNode } from '../../types/index.ts';
import { SLIDE, type Slide, stepSlide } from '../formats/slides.ts';
import { layoutTree } from '../layout/tree.ts';
import type { DiagramNode } from '../scene/diagram.ts';
import { type Label, numeral, plainText, widthOf } from '../scene/label.ts';
import { EXPORT_WIDTH, type Item, type Mark, type Scene, type Shape } from '../scene/scene.ts';
import { answerEdge, LEAF_LOOKS, questionLabel } from './decision-tree.ts';
import { childrenAt, countAt, kindAt, leavesOf, questionAt } from './outline.ts';
import { procedureAt } from './procedures.ts';
import { type RunMoment, momentAt, type TreeRun } from './tree-run.ts';

const LEVEL = 58;
/** A tree of so few leaves is drawn to its ends, whatever the depth asked for. */
const FEW_LEAVES = 14;
const SLIDE_LEVELS = 3;
/** Two lines. */
const CAPTION_ROOM = 40;

/** The node that the reader should look at. */
export const focusOf = ({ phase, path }: RunMoment): string =>
  phase === 'return' ? path.slice(0, -1) : path;

function playedNode(run: TreeRun, moment: RunMoment, node: number, path: string): DiagramNode {
  const { outline, firsts, lasts } = run;
  const kind = kindAt(outline, node);
  const [entered, finished] = [firsts[node] <= moment.step, lasts[node] <= moment.step];
  const known = !Number.isNaN(outline.shares[node]);
  const count: Label = known ? ['#', numeral(countAt(outline, node))] : '';
  const look =
    kind === 'true' || kind === 'false'
      ? LEAF_LOOKS[kind]
      : kind === 'unreached' || !entered
        ? { label: '?', dash: 'dotted' as const }
        : kind === 'question'
          ? { label: questionLabel({ question: questionAt(outline, node) }) }
          : LEAF_LOOKS[kind === 'brute' ? kind : 'table'];
  return {
    ...look,
    id: path,
    parent: path === '' ? undefined : path.slice(0, -1),
    description: [
      path === '' ? 'Root' : `After the answers ${[...path].join(', ')}`,
      entered ? plainText(look.label) : 'not entered yet',
      finished && plainText(count),
    ]
      .filter(Boolean)
      .join(': '),
    // Blank room for a count that is still to come, so that nothing moves when it does.
    notes: [finished ? count : '\u2007'.repeat(Math.round(widthOf(count, 1) / widthOf('0', 1)))],
    edge: { ...answerEdge(path), color: focusOf(moment).startsWith(path) ? 'accent' : undefined },
  };
}

/** How many levels to draw where there is room for about `depth`. */
export const playedLevels = ({ outline }: TreeRun, depth: number): number =>
  outline.whole && leavesOf(outline) <= FEW_LEAVES ? Infinity : depth;

/** The top `levels` and the present branch, each node where it will finally stand. */
export function playedTreeScene(
  run: TreeRun,
  moment: RunMoment,
  levels: number,
  width = EXPORT_WIDTH,
): Scene {
  const { outline, firsts } = run;
  const made = (node: number) => firsts[node] - 2 <= moment.step;
  const nodes: DiagramNode[] = [];
  const [hidden, waiting] = [new Set<string>(), new Set<string>()];
  for (const stack = [{ node: 0, path: '' }]; stack.length > 0;) {
    const { node, path } = stack.pop()!;
    const children = childrenAt(outline, node);
    const open = path.length < levels || (path !== moment.path && moment.path.startsWith(path));
    const drawn = playedNode(run, moment, node, path);
    drawn.folded = !open && children.length > 0 && made(children[0]);
    if (!made(node)) {
      hidden.add(path);
      drawn.edge = { color: 'paper' };
    }
    if (run.lasts[node] > moment.step) waiting.add(path);
    nodes.push(drawn);
    if (open) stack.push(...children.map((node, at) => ({ node, path: path + at })).reverse());
  }
  const scene = layoutTree(nodes, `The decision tree at step ${moment.step}`, LEVEL, width);
  const isPatch = (mark: Mark) => mark.kind === 'box' && !mark.stroke;
  const shapes = scene.shapes.flatMap((shape): Shape[] => {
    if (shape.kind !== 'item') return 'stroke' in shape && shape.stroke === 'paper' ? [] : [shape];
    if (hidden.has(shape.id)) return [];
    // Blank room needs no patch of paper behind it.
    const marks = shape.marks.filter((mark) => !waiting.has(shape.id) || !isPatch(mark));
    return [{ ...shape, marks }];
  });
  return { ...scene, shapes, dot: undefined };
}

const ringed = ({ marks: [outline, ...marks], ...item }: Item): Item => ({
  ...item,
  marks: [{ ...outline, stroke: 'accent', weight: 2.6 } as Mark, ...marks],
});

/** A slide for each step: the lit line with its value and the totals so far, over the tree. */
export function treeRunFrames(
  run: TreeRun,
  steps: readonly number[],
  details: (path: string) => TreeNode | undefined,
): Slide[] {
  const all = numeral(1n << BigInt(run.outline.free));
  const sceneAt = (moment: RunMoment, levels: number) =>
    playedTreeScene(run, moment, levels, SLIDE.width);
  // A slide cannot be panned, so a small tree is drawn to its ends only if it fits.
  const most = playedLevels(run, SLIDE_LEVELS);
  const { width, height } = sceneAt(momentAt(run, run.last), most);
  const levels =
    width <= SLIDE.width + 1 && height <= SLIDE.height - CAPTION_ROOM ? most : SLIDE_LEVELS;
  return steps.map((step) => {
    const moment = momentAt(run, step);
    const { name, given, lines, current } = procedureAt(run, moment, details);
    const line = lines.find(({ id }) => id === current);
    // A slide has only the lit line, so one inside the loop says which turn it is.
    const turn = line?.indent ? ['With ', lines.find(({ id }) => id === 'each')!.value!, ', '] : '';
    const doing = line ? [turn, line.code, line.value ? [': ', line.value] : ''] : [name, given];
    const totals = ['Count so far: ', numeral(moment.count), ', with ', numeral(moment.settled)];
    const scene = sceneAt(moment, levels);
    const end = plainText(doing).endsWith('…') ? ' ' : '. ';
    const shapes = scene.shapes.map((shape) =>
      shape.kind === 'item' && shape.id === focusOf(moment) ? ringed(shape) : shape,
    );
    const words = [doing, end, totals, ' of ', all, ' settled.'];
    return stepSlide({ ...scene, shapes }, step, words, focusOf(moment));
  });
}
