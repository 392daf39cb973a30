import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionSource,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { type Command, keymap } from '@codemirror/view';

import type { Reading } from '../../wasm/panels/index.ts';
import { COUNTING_GATES, GATES, KEYWORDS } from './highlight.ts';

export const SYMBOLS = [
  { symbol: '¬', name: 'not', command: 'neg' },
  { symbol: '∧', name: 'and', command: 'land' },
  { symbol: '∨', name: 'or', command: 'lor' },
  { symbol: '⊕', name: 'xor', command: 'oplus' },
  { symbol: '→', name: 'implies', command: 'to' },
  { symbol: '↔', name: 'if and only if', command: 'iff' },
  { symbol: '∀', name: 'for all', command: 'forall' },
  { symbol: '∃', name: 'exists', command: 'exists' },
];

const COMMANDS = [
  ...SYMBOLS.map(({ command, symbol }) => [command, symbol]),
  ...Object.entries({ in: '∈', notin: '∉', cup: '∪', cap: '∩', setminus: '∖', emptyset: '∅' }),
  ...Object.entries({ bigwedge: '⋀', bigvee: '⋁', sum: '∑', le: '≤', ge: '≥' }),
];

const WORD = /(?:\\|[\p{L}_])[\p{L}\p{N}_]*$/u;
const MOST = 8;

const FIXED: Completion[] = [
  ...GATES.map((label) => ({ label, detail: label === 'ite' ? '(if, then, else)' : '(a, b, …)' })),
  ...COUNTING_GATES.map((label) => ({ label, detail: '(k; a, b, …)' })),
  { label: 'sum', detail: '(i in 1..n: …) <= k' },
  ...KEYWORDS.map((label) => ({ label })),
  ...COMMANDS.map(([command, symbol]) => ({
    label: `\\${command}`,
    detail: symbol,
    apply: symbol,
  })),
];

const acceptFirst: Command = (view) => {
  if (completionStatus(view.state) !== 'active') return false;
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
};

/** Offers the variables, gates, keywords and LaTeX commands that begin with what has been typed. */
export function completion(lastReading: () => Reading | undefined): Extension {
  const source: CompletionSource = (context) => {
    const reading = lastReading();
    const typed = context.matchBefore(WORD)?.text ?? '';
    if (context.state.readOnly || (reading && reading.format !== 'formula')) return null;
    if (typed.length < 2 && !context.explicit) return null;
    const variables: Completion[] = reading?.names.map((label) => ({ label })) ?? [];
    const options = [...variables, ...FIXED]
      .filter(({ label, apply = label }) => label.startsWith(typed) && apply !== typed)
      .slice(0, MOST);
    return { from: context.pos - typed.length, options, filter: false };
  };
  return [
    // With a choice made in advance, Enter after a new variable "an" would make it "and".
    autocompletion({
      override: [source],
      selectOnOpen: false,
      icons: false,
      interactionDelay: 0,
      activateOnTypingDelay: 0,
    }),
    keymap.of([{ key: 'Tab', run: acceptFirst }]),
  ];
}
