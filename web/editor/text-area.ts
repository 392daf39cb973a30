import {
  cursorDocEnd,
  cursorDocStart,
  history,
  historyKeymap,
  insertNewline,
  selectAll,
  selectDocEnd,
  selectDocStart,
} from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { signal } from '@preact/signals';

import type { Diagnostic, Fix } from '../../wasm/types/index.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type Dialect, highlighting } from './highlight.ts';
import { completion } from './suggestions.ts';

/** Of a longer text than this, the editor holds only the start, unless asked for it all. */
const LONGEST_WHOLE = 1_000_000;
export const PART = 20_000;

// The browser moves and deletes well enough by itself, but sees only the lines that are drawn.
const KEYS = [
  ...historyKeymap,
  { key: 'Enter', run: insertNewline, shift: insertNewline },
  { key: 'Mod-a', run: selectAll },
  { key: 'Mod-Home', mac: 'Cmd-ArrowUp', run: cursorDocStart, shift: selectDocStart },
  { key: 'Mod-End', mac: 'Cmd-ArrowDown', run: cursorDocEnd, shift: selectDocEnd },
];

const fromWorkspace = Annotation.define<boolean>();

/** CodeMirror, kept in step with a workspace. */
export class TextArea {
  readonly partial = signal(false);
  private readonly view: EditorView;
  private readonly access = new Compartment();
  private readonly colours = new Compartment();
  private readonly workspace: Workspace;
  private dialect: Dialect = 'typed';
  private locked = false;
  /** The whole text that the editor stands for. */
  private text = '';

  constructor(parent: HTMLElement, workspace: Workspace) {
    this.workspace = workspace;
    this.view = new EditorView({
      parent,
      root: parent.getRootNode() as ShadowRoot,
      extensions: this.extensions(),
    });
  }

  destroy(): void {
    this.view.destroy();
  }

  show(text: string, whole = text.length <= LONGEST_WHOLE): void {
    if (text === this.text && !(whole && this.partial.peek())) return;
    // Undoing back to the start of a long text would pass that start off as all of it.
    const forget = !whole || this.partial.peek() || this.text === '';
    this.text = text;
    this.partial.value = !whole;
    const insert = whole ? text : text.slice(0, PART);
    if (forget) {
      this.view.setState(EditorState.create({ doc: insert, extensions: this.extensions() }));
    } else {
      this.view.dispatch({
        changes: { from: 0, to: this.view.state.doc.length, insert },
        selection: { anchor: 0 },
        annotations: fromWorkspace.of(true),
      });
    }
    this.view.scrollDOM.scrollTop = 0;
  }

  setReadonly(readonly: boolean): void {
    this.locked = readonly;
    this.view.dispatch({ effects: this.access.reconfigure(this.accessRule()) });
  }

  setDialect(dialect: Dialect): void {
    this.dialect = dialect;
    this.view.dispatch({ effects: this.colours.reconfigure(highlighting(dialect)) });
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    const { state } = this.view;
    const marks = diagnostics
      .filter(({ to }) => to > 0 && to <= state.doc.length)
      .map(({ from, to, severity, message, fix }) => ({
        from,
        to,
        severity,
        message,
        actions: fix && !this.locked ? [{ name: fix.label, apply: () => this.fix(fix) }] : [],
      }));
    this.view.dispatch(setDiagnostics(state, marks));
  }

  fix({ from, to, insert }: Fix): void {
    if (this.partial.peek()) return this.replace(from, to, insert);
    const selection = { anchor: from + insert.length };
    this.view.dispatch({ changes: { from, to, insert }, selection });
    this.view.focus();
  }

  select({ from, to }: Diagnostic): void {
    if (to > this.view.state.doc.length) this.show(this.text, true);
    const end = this.view.state.doc.length;
    const selection = { anchor: Math.min(from, end), head: Math.min(to, end) };
    this.view.dispatch({ selection, scrollIntoView: true });
    this.view.focus();
  }

  focus(): void {
    this.view.focus();
  }

  type(symbol: string): void {
    this.view.dispatch(this.view.state.replaceSelection(symbol), { scrollIntoView: true });
    this.view.focus();
  }

  private replace(from: number, to: number, insert: string): void {
    this.workspace.edit(this.text.slice(0, from) + insert + this.text.slice(to));
  }

  private accessRule(): Extension {
    return EditorState.readOnly.of(this.locked || this.partial.peek());
  }

  private extensions(): Extension {
    return [
      this.access.of(this.accessRule()),
      completion(() => this.workspace.lastRead.peek()?.reading),
      keymap.of(KEYS),
      history(),
      lineNumbers(),
      bracketMatching(),
      this.colours.of(highlighting(this.dialect)),
      placeholder('Type a formula, such as (a | b) & ~c, or drop a file here.'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Formula', tabindex: '0' }),
      EditorView.domEventHandlers({
        // A long paste goes to the workspace, and comes back in part.
        paste: (event, { state }) => {
          const pasted = event.clipboardData?.getData('text/plain') ?? '';
          if (state.readOnly || pasted.length <= LONGEST_WHOLE) return false;
          const { from, to } = state.selection.main;
          this.replace(from, to, pasted.replace(/\r\n?/g, '\n'));
          return true;
        },
      }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (!docChanged || transactions.some((t) => t.annotation(fromWorkspace))) return;
        this.text = state.doc.toString();
        this.workspace.edit(this.text);
      }),
    ];
  }
}
