// What a view is built from.
export { Aside } from './aside.tsx';
export {
  Action,
  Button,
  Choice,
  Controls,
  NumberField,
  Select,
  Slider,
  Toggle,
  Tucked,
  Undo,
} from './controls.tsx';
export { CopyButton } from './copy-button.tsx';
export { download } from './download.ts';
export { Growing, type GrowingRun, useGrowing } from './growing.tsx';
export { Caption, Facts, Notice, Scroller, Section, SightFacts } from './layout.tsx';
export { Formula, Name, Power, Truth } from './math.tsx';
export { Outcome, Report, Warnings } from './outcome.tsx';
export { type ShownSight, type Stepping, useLoad, useSight } from './panel.ts';
export { Prose } from './prose.tsx';
export { type Run, useQuery, useRun } from './query.ts';
export { Stepper } from './stepper.tsx';
export { Term } from './term.tsx';
