// CodeMirror's own bracket matching brings its whole parser system, which nothing here needs.
import type { EditorState } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';

const BRACKETS = '()[]{}';
const FARTHEST = 50_000;
const matched = Decoration.mark({ class: 'bracket-matched' });
const unmatched = Decoration.mark({ class: 'bracket-unmatched' });

function marks(state: EditorState): DecorationSet {
  const { head, empty } = state.selection.main;
  const kindAt = (at: number) => BRACKETS.indexOf((at >= 0 && state.sliceDoc(at, at + 1)) || ' ');
  const at = [head - 1, head].find((place) => kindAt(place) >= 0);
  if (!empty || at === undefined) return Decoration.none;

  const kind = kindAt(at);
  const step = kind % 2 === 0 ? 1 : -1;
  const start = Math.max(0, at - FARTHEST);
  const near = state.sliceDoc(start, at + FARTHEST);
  for (let other = at - start, depth = 0; other >= 0 && other < near.length; other += step) {
    if (near[other] === BRACKETS[kind]) depth++;
    if (near[other] === BRACKETS[kind + step] && --depth === 0) {
      return Decoration.set(
        [at, start + other].map((from) => matched.range(from, from + 1)),
        true,
      );
    }
  }
  const sawAll = step > 0 ? at + FARTHEST >= state.doc.length : start === 0;
  return sawAll ? Decoration.set(unmatched.range(at, at + 1)) : Decoration.none;
}

export const bracketMatching = EditorView.decorations.compute(['doc', 'selection'], marks);
