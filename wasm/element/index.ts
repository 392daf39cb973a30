// The types of perebor.js, which defines <perebor-playground> and <perebor-sheet>: docs/embedding.md.
import type {
  AnalyzeResult,
  CountResult,
  Diagnostic,
  QbfResult,
  Score,
  ShrinkageResult,
  TraceResult,
  TreeResult,
} from '../types/index.ts';

/** What each view's events carry. A panel that shows no function's result gives none. */
interface ViewResults {
  count: CountResult;
  tree: TreeResult | undefined;
  simplify: AnalyzeResult | undefined;
  shrinkage: ShrinkageResult | undefined;
  ppsz: TraceResult | undefined;
  qbf: QbfResult | undefined;
}

export type ResultDetail = {
  [View in keyof ViewResults]: { view: View; summary: string; result: ViewResults[View] };
}[keyof ViewResults];

export interface PereborEventMap {
  'perebor-result': CustomEvent<ResultDetail>;
  'perebor-error': CustomEvent<{ message: string; diagnostics: readonly Diagnostic[] }>;
  'perebor-score': CustomEvent<Score>;
}

export interface PereborPlayground extends HTMLElement {
  /** The text in the editor, with the reader's changes. Setting it replaces the formula. */
  text: string;
}

export interface PereborSheet extends HTMLElement {
  /** The text of the file that Hand in saves. */
  handIn(): string;
}

declare global {
  interface HTMLElementTagNameMap {
    'perebor-playground': PereborPlayground;
    'perebor-sheet': PereborSheet;
  }
  // They bubble, so an element, the document and the window can all listen.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends PereborEventMap {}
}
