import {
  acceptCompletion,
  autocompletion,
  type Completion,
  moveCompletionSelection,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { type EditorView, keymap } from '@codemirror/view';

import type { Reading } from '../ui/index.ts';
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

const FIXED: Completion[] = [
  ...SYMBOLS.map(({ symbol, command }) => ({
    label: `\\${command}`,
    detail: symbol,
    apply: symbol,
  })),
  ...GATES.map((label) => ({ label, detail: label === 'ite' ? '(if, then, else)' : '(a, b, …)' })),
  ...COUNTING_GATES.map((label) => ({ label, detail: '(k; a, b, …)' })),
  ...KEYWORDS.map((label) => ({ label })),
];

/** Completes variables, gates and LaTeX commands. Tab accepts; Enter only after an arrow key. */
export function completion(reading: () => Reading | undefined): Extension {
  return [
    autocompletion({
      icons: false,
      // Or Enter after a new variable "a" would turn it into "and".
      selectOnOpen: false,
      override: [
        (context) => {
          const word = context.matchBefore(/(?:\\|[\p{L}_])[\p{L}\p{N}_]*/u);
          const { format = 'formula', names = [] } = reading() ?? {};
          if (format !== 'formula' || (!context.explicit && (word?.text.length ?? 0) < 2)) {
            return null;
          }
          const typed = word?.text ?? '';
          const options = [...names.map((label) => ({ label })), ...FIXED].filter(
            ({ label }) => label.startsWith(typed) && (label !== typed || label[0] === '\\'),
          );
          return { from: word?.from ?? context.pos, options, filter: false };
        },
      ],
    }),
    keymap.of([{ key: 'Tab', run: (view) => acceptCompletion(view) || acceptFirst(view) }]),
  ];
}

function acceptFirst(view: EditorView): boolean {
  return moveCompletionSelection(true)(view) && acceptCompletion(view);
}
