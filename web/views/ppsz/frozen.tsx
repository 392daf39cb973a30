import {
  clauseNumbers,
  frozenTreeScene,
  joined,
  type Label,
  listed,
  nameOf,
  plainText,
} from '../../../wasm/figures/index.ts';
import { formatCount, inflected } from '../../../wasm/numbers/index.ts';
import { integerOf } from '../../../wasm/panels/index.ts';
import type { FrozenTree } from '../../../wasm/types/index.ts';
import { frozenExample } from '../../examples/ppsz.ts';
import { Figure } from '../../figure/index.tsx';
import {
  Button,
  Caption,
  Facts,
  NotApplicable,
  NumberField,
  Outcome,
  Prose,
  Report,
  Scroller,
  Select,
  Term,
  Truth,
  useQuery,
} from '../../ui/index.ts';
import {
  NoSolution,
  Reset,
  SeedControl,
  SolutionControl,
  TauControl,
  WithSettings,
} from './parts.tsx';
import { moved, type PanelProps, tryOptions } from './state.ts';
import { terms } from './terms.ts';
import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';

const DEEPEST = 8;
const MOST_OFFERED = 1000;
const MOST_NAMED = 12;
// Of the order, on each side of the root.
const NEIGHBOURS = 9;

export function FrozenPanel(props: PanelProps) {
  const frozen = useQuery('ppszFrozen', {});
  return (
    <Outcome run={frozen} doing="Finding the frozen variables">
      {({ frozen: literals, solutions, names }) => {
        if (!literals) return <NoSolution>there is none to grow a frozen tree from.</NoSolution>;
        if (literals.length > 0) {
          return <Chooser {...props} {...{ solutions, names }} frozen={literals.map(Math.abs)} />;
        }
        return (
          <NotApplicable example={frozenExample}>
            No variable of this formula is <Term of={terms.frozen} />: each is true in one solution
            and false in another. Only a frozen variable has a frozen tree.
          </NotApplicable>
        );
      }}
    </Outcome>
  );
}

function Chooser(props: PanelProps & { frozen: number[]; solutions: string[]; names: string[] }) {
  const { state, setState, frozen, solutions, names } = props;
  const depth = integerOf(state.depth, 0, DEEPEST) ?? 2;
  const tree = useQuery('ppszTree', {
    ...tryOptions(state),
    follow: state.follow ?? solutions[0],
    variable: state.variable ?? frozen[0],
    depth,
  });
  const chosen = tree.result?.step.variable ?? state.variable ?? frozen[0];
  return (
    <WithSettings
      settings={
        <>
          <Select
            label="Variable"
            value={String(chosen)}
            options={frozen
              .slice(0, MOST_OFFERED)
              .map((number) => [String(number), plainText(nameOf(names, number))])}
            onChange={(variable) => setState({ variable })}
          />
          <NumberField
            label="Depth"
            min={0}
            max={DEEPEST}
            value={depth}
            onChange={(value) => setState({ depth: String(value) })}
          />
          <TauControl {...props} />
          <SeedControl {...props} next="New order" />
          <SolutionControl {...props} label="Grown from" />
        </>
      }
    >
      <Outcome run={tree} doing="Growing the tree" remedy={<Reset {...props} />}>
        {(result) => <Tree {...props} tree={result} follow={state.follow ?? solutions[0]} />}
      </Outcome>
    </WithSettings>
  );
}

function sentenceOf({ vertices, names, cut, escape, step, tau, depth }: FrozenTree): Label {
  const root = nameOf(names, step.variable);
  const named = (chosen: number[]) => {
    const all = new Set(chosen.flatMap((at) => Math.abs(vertices[at].literal ?? 0) || []));
    return [...all].map((number) => nameOf(names, number));
  };
  const forced = { text: 'forced', bold: true };
  const guessed = { text: 'guessed', bold: true };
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

/** The order around the root, with the values of the solution. */
function Order({ tree, follow, place }: { tree: FrozenTree; follow: string; place: number }) {
  const { order, names } = tree;
  const [from, to] = [Math.max(0, place - NEIGHBOURS), place + NEIGHBOURS + 1];
  const row = (heading: string, cell: (number: number) => ComponentChildren) => (
    <tr>
      <th scope="row">{heading}</th>
      {from > 0 && <td>…</td>}
      {order.slice(from, to).map((number) => (
        <td key={number} class={number === order[place] ? 'ppsz-root' : undefined}>
          {cell(number)}
        </td>
      ))}
      {to < order.length && <td>…</td>}
    </tr>
  );
  return (
    <Scroller label="The order and the solution">
      <table class="ppsz-order">
        <tbody>
          {row('order σ', (number) => (
            <Prose>{nameOf(names, number)}</Prose>
          ))}
          {row('solution α', (number) => (
            <Truth value={follow[number - 1] === '1'} />
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function Tree(props: PanelProps & { tree: FrozenTree; follow: string; frozen: number[] }) {
  const { tree, follow, frozen, setState, compact } = props;
  const { order, vertices, step } = tree;
  const scene = useMemo(() => frozenTreeScene(tree), [tree]);
  const place = order.indexOf(step.variable);
  const sentence = sentenceOf(tree);

  // Taking a variable out shifts the root, so its place is on the root's other side either way.
  const swapSides = (id: string) => {
    const { literal } = vertices[Number(id)];
    if (literal !== null) setState({ order: moved(order, Math.abs(literal), place) });
  };
  const openStep = () =>
    setState({ panel: undefined, follow, bits: undefined, step: String(place + 1) });
  return (
    <>
      <Report summary={plainText(sentence)} />
      <p class="ppsz-sentence">
        <Prose>{sentence}</Prose>
      </p>
      <Order tree={tree} follow={follow} place={place} />
      <Figure name="frozen-tree" scene={scene} onActivate={swapSides} />
      {!compact && (
        <>
          <Caption>
            A <Term of={terms.frozen} /> variable is forced when a <Term of={terms.cut} /> of its{' '}
            <Term of={terms.frozenTree} /> comes first and τ covers the clauses above the cut. A
            vertex’s clause is the first that fails when the path down to it is flipped in α. Square
            vertices come before the root in the order, and round ones after it. Click one to move
            it across.
          </Caption>
          <Facts
            items={[
              ['frozen', formatCount(frozen.length)],
              ['liquid', formatCount(order.length - frozen.length)],
              ['vertices', formatCount(vertices.length)],
              ['the paper’s depth', `⌊logₖ τ⌋ = ${tree.paperDepth}`],
            ]}
          />
          <Button onClick={openStep}>Open this step of the try</Button>
        </>
      )}
    </>
  );
}
