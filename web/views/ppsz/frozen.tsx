import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

import { nameOf, plainText } from '../../../wasm/figures/index.ts';
import {
  DEEPEST_TREE,
  frozen,
  frozenOf,
  type Grown,
  terms,
  whyNoTree,
} from '../../../wasm/panels/ppsz/index.ts';
import type { Frozen, FrozenTree } from '../../../wasm/types/index.ts';
import { frozenExample } from '../../examples/ppsz.ts';
import { Figure } from '../../figure/index.tsx';
import { Fields, NotApplicable, Options, Plate } from '../../frame/index.ts';
import {
  NumberField,
  Outcome,
  Prose,
  Report,
  Scroller,
  Select,
  Term,
  Truth,
  useLoad,
  useRun,
  useSight,
} from '../../ui/index.ts';
import {
  NextSeed,
  NoSolution,
  OpenTrace,
  Reset,
  SeedControl,
  SolutionControl,
  TauControl,
} from './parts.tsx';
import { moved, type PanelProps } from './state.ts';

const MOST_OFFERED = 1000;
// Of the order, on each side of the root.
const NEIGHBOURS = 9;

export function FrozenPanel(props: PanelProps) {
  const { text } = props;
  const run = useRun((control) => frozenOf(text, control), [text]);
  return (
    <Outcome run={run} doing="Finding the frozen variables">
      {(found) => {
        const why = whyNoTree(found);
        if (!why) return <Chooser {...props} found={found} />;
        const Nothing = found.frozen ? NotApplicable : NoSolution;
        return <Nothing why={why} example={frozenExample} />;
      }}
    </Outcome>
  );
}

function Chooser(props: PanelProps & { found: Frozen }) {
  const { state, setState, found } = props;
  const offered = found.frozen!.slice(0, MOST_OFFERED).map(Math.abs);
  const run = useLoad(frozen, props);
  const chosen = run.result?.tree?.step.variable ?? state.variable ?? offered[0];
  return (
    <>
      <Fields>
        <Select
          label="Variable"
          value={String(chosen)}
          options={offered.map((number) => [
            String(number),
            plainText(nameOf(found.names, number)),
          ])}
          onChange={(variable) => setState({ variable })}
        />
        <TauControl {...props} />
        <NextSeed {...props} label="New order" />
      </Fields>
      <Options keys={['depth', 'seed', 'follow']}>
        <NumberField
          label="Depth"
          min={0}
          max={DEEPEST_TREE}
          value={frozen.settings(props).depth}
          onChange={(value) => setState({ depth: String(value) })}
        />
        <SeedControl {...props} />
        <SolutionControl {...props} label="Grown from" solutions={found.solutions} />
      </Options>
      <Outcome run={run} doing="Growing the tree" remedy={<Reset {...props} />}>
        {(data) => <Tree {...props} data={data} />}
      </Outcome>
    </>
  );
}

/** The order around the root, with the values of the solution. */
function Order({ tree, follow, place }: { tree: FrozenTree; follow: string; place: number }) {
  const { order, names } = tree;
  const [from, to] = [Math.max(0, place - NEIGHBOURS), place + NEIGHBOURS + 1];
  const table = useRef<HTMLTableElement>(null);
  // On a phone the root would be out of sight.
  useLayoutEffect(() => {
    const scroller = table.current!.parentElement!;
    const root = scroller.querySelector<HTMLElement>('.ppsz-root')!;
    scroller.scrollLeft = root.offsetLeft + 2.5 * root.offsetWidth - scroller.clientWidth;
  }, [tree]);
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
      <table class="ppsz-order" ref={table}>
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

function Tree(props: PanelProps & { data: Grown }) {
  const { data, setState, compact } = props;
  const sight = useSight(frozen, data, props);
  const { tree, follow } = data as Required<Grown>;
  const { order, vertices, step } = tree;
  const place = order.indexOf(step.variable);

  // Taking a variable out shifts the root, so its place is on the root's other side either way.
  const swapSides = (id: string) => {
    const { literal } = vertices[Number(id)];
    if (literal !== null) setState({ order: moved(order, Math.abs(literal), place) });
  };
  return (
    <Plate
      sight={sight}
      lean
      changing
      sequel={
        !compact && (
          <OpenTrace view={props} at={{ follow, bits: undefined, step: String(place + 1) }} />
        )
      }
      picture={
        <>
          <Order tree={tree} follow={follow} place={place} />
          <Figure {...sight.pictures[0]} onActivate={swapSides} />
        </>
      }
      legend={
        <>
          A <Term of={terms.frozen} /> variable is forced when a <Term of={terms.cut} /> of its{' '}
          <Term of={terms.frozenTree} /> comes first and τ covers the clauses above the cut. A
          vertex’s clause is the first that fails when the path down to it is flipped in α. Square
          vertices come before the root in the order, and round ones after it. Click one to move it
          across.
        </>
      }
    >
      <Report summary={plainText(sight.sentence)} />
    </Plate>
  );
}
