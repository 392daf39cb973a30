// A list of completions under the caret. @codemirror/autocomplete would cost a twentieth of what a
// first visit may download.
import { type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import { type Command, EditorView, keymap, showTooltip } from '@codemirror/view';
import { render } from 'preact';

import type { Suggestion } from './suggestions.ts';

interface List {
  from: number;
  options: Suggestion[];
  /** −1 until an arrow key is pressed, or Enter after a new variable "an" would make it "and". */
  chosen: number;
}

const WORD = /(?:\\|[\p{L}_])[\p{L}\p{N}_]*$/u;
const LONGEST_WORD = 80;
const setList = StateEffect.define<List | null>();

export function completion(suggest: (typed: string) => Suggestion[]): Extension {
  function listAt(state: EditorState, shortest: number): List | null {
    const { head } = state.selection.main;
    const typed = WORD.exec(state.sliceDoc(Math.max(0, head - LONGEST_WORD), head))?.[0] ?? '';
    const options = typed.length < shortest || state.readOnly ? [] : suggest(typed);
    return options.length > 0 ? { from: head - typed.length, options, chosen: -1 } : null;
  }

  const field = StateField.define<List | null>({
    create: () => null,
    update(list, transaction) {
      for (const effect of transaction.effects) if (effect.is(setList)) return effect.value;
      if (transaction.isUserEvent('input.type')) return listAt(transaction.state, 2);
      return transaction.docChanged || transaction.selection ? null : list;
    },
    provide: (field) => [
      showTooltip.from(
        field,
        (list) => list && { pos: list.from, create: (view) => draw(view, list) },
      ),
      EditorView.contentAttributes.from(field, (list) => ({
        'aria-autocomplete': 'list',
        ...(list && { 'aria-controls': 'completions' }),
        ...(list && list.chosen >= 0 && { 'aria-activedescendant': `completion-${list.chosen}` }),
      })),
    ],
  });

  const whenOpen =
    (act: (view: EditorView, list: List) => boolean): Command =>
    (view) => {
      const list = view.state.field(field);
      return list !== null && act(view, list);
    };
  const move = (step: number) =>
    whenOpen((view, list) => {
      const places = list.options.length + 1;
      return show(view, { ...list, chosen: ((list.chosen + 1 + step + places) % places) - 1 });
    });

  return [
    field,
    keymap.of([
      { key: 'Ctrl-Space', run: (view) => show(view, listAt(view.state, 0)) },
      { key: 'Escape', run: whenOpen((view) => show(view, null)) },
      { key: 'ArrowDown', run: move(1) },
      { key: 'ArrowUp', run: move(-1) },
      { key: 'Tab', run: whenOpen((view, list) => accept(view, list, Math.max(list.chosen, 0))) },
      {
        key: 'Enter',
        run: whenOpen((view, list) => list.chosen >= 0 && accept(view, list, list.chosen)),
      },
    ]),
    EditorView.focusChangeEffect.of((_, focusing) => (focusing ? null : setList.of(null))),
  ];
}

function show(view: EditorView, list: List | null): true {
  view.dispatch({ effects: setList.of(list) });
  return true;
}

function accept(view: EditorView, { from, options }: List, at: number): true {
  const { label, insert = label } = options[at];
  const changes = { from, to: view.state.selection.main.head, insert };
  view.dispatch({ changes, selection: { anchor: from + insert.length } });
  return true;
}

function draw(view: EditorView, list: List): { dom: HTMLElement } {
  const options = list.options.map(({ label, detail }, at) => (
    <li
      key={label}
      id={`completion-${at}`}
      role="option"
      aria-selected={at === list.chosen}
      onMouseDown={(event) => {
        event.preventDefault(); // keeps the focus in the editor
        accept(view, list, at);
      }}
    >
      {label} <i>{detail}</i>
    </li>
  ));
  const dom = document.createElement('div');
  render(
    <ul id="completions" class="completions" role="listbox" aria-label="Completions">
      {options}
    </ul>,
    dom,
  );
  return { dom };
}
