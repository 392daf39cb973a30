// The frozen tree of a variable, and whether a cut of it comes first in the order.
import { type Result, run } from '../../engine/index.ts';
import { clauseNumbers, frozenTreeScene, type Label, listed, nameOf } from '../../figures/index.ts';
import { formatCount, inflected } from '../../numbers/index.ts';
import type { Frozen, FrozenTree, TryOptions } from '../../types/index.ts';
import { bold, integerOf, joined, once, type Panel, say, term } from '../common/index.ts';
import { frozenOf, MOST_NAMED, tryOptions, unfit } from './shared.ts';
import { terms } from './terms.ts';

export const DEEPEST_TREE = 8;

export interface Grown {
  found: Result<'ppszFrozen'>;
  /** Both are absent where `whyNoTree` has a reason. */
  tree?: FrozenTree;
  follow?: string;
}

export function whyNoTree({ frozen }: Frozen): Label | undefined {
  if (!frozen) return 'This formula has no solution, so there is none to grow a frozen tree from.';
  if (frozen.length > 0) return undefined;
  return say`No variable of this formula is ${term(terms.frozen)}: each is true in one solution and
    false in another. Only a frozen variable has a frozen tree.`;
}

function sentenceOf({ vertices, names, cut, escape, step, tau, depth }: FrozenTree): Label {
  const root = nameOf(names, step.variable);
  const named = (chosen: number[]) => {
    const all = new Set(chosen.flatMap((at) => Math.abs(vertices[at].literal ?? 0) || []));
    return [...all].map((number) => nameOf(names, number));
  };
  const forced = bold('forced');
  const guessed = bold('guessed');
  if (!cut) {
    const late = named(escape!.slice(1));
    const why =
      depth === 0
        ? 'A tree of depth 0 has no cut. '
        : [
            ['No cut comes before ', root, ': on the dashed path, ', listed(late)],
            inflected(late.length, ' comes after it. ', ' come after it. '),
          ];
    const outcome = step.forced
      ? [' is ', forced, ' all the same, by ', clauseNumbers(step.reason), '.']
      : [' is ', guessed, '.'];
    return [why, 'On the way to this solution, ', root, outcome];
  }

  const early = named(cut.vertices);
  const { length } = cut.reason;
  const members =
    early.length > MOST_NAMED ? `of ${early.length} variables` : ['{', joined(early, ', '), '}'];
  const head =
    early.length > 0
      ? ['The cut ', members, ' comes before ', root, '. Once it is set, ']
      : 'This cut has only κ, so in any order, ';
  const clauses = length > MOST_NAMED ? `${length} clauses` : clauseNumbers(cut.reason);
  const implies = [
    clauses,
    inflected(length, ' implies ', ' imply '),
    root,
    ` = ${Number(step.value)}`,
  ];
  const more = `. That is more clauses than τ = ${tau}, `;
  const outcome =
    length <= tau
      ? [', so ', root, ' is ', forced, '.']
      : step.forced
        ? [more, 'but ', root, ' is ', forced, ' by ', clauseNumbers(step.reason), ' alone.']
        : [more, 'and ', root, ' is ', guessed, '.'];
  return [head, implies, outcome];
}

export const frozen: Panel<TryOptions & { variable?: string; depth: number }, Grown> = {
  unfit,
  settings: (subject) => ({
    ...tryOptions(subject),
    variable: subject.state.variable,
    depth: integerOf(subject.state.depth, 0, DEEPEST_TREE) ?? 2,
  }),
  async load(text, settings, control) {
    const found = await frozenOf(text, control);
    if (!found.frozen?.length) return { found };
    const { follow = found.solutions[0], variable = Math.abs(found.frozen[0]) } = settings;
    const tree = await run('ppszTree', text, { ...settings, follow, variable, ...control });
    return { found, tree, follow };
  },
  sight({ found, tree }) {
    const { warnings } = found;
    if (!tree) return { sentence: whyNoTree(found)!, pictures: [], warnings };
    const { length } = found.frozen!;
    return {
      sentence: sentenceOf(tree),
      pictures: [{ name: 'frozen-tree', scene: once(() => frozenTreeScene(tree)) }],
      facts: [
        ['frozen', formatCount(length)],
        ['liquid', formatCount(tree.order.length - length)],
        ['vertices', formatCount(tree.vertices.length)],
        ['the paper’s depth', `⌊logₖ τ⌋ = ${tree.paperDepth}`],
      ],
      warnings,
    };
  },
};
