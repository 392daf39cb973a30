// The attributes of <perebor-sheet>, and what can be wrong with them: docs/homework.md.
import { type Attributes, isOn, type Slip, slipIn, THEMES } from './attributes.ts';

/** What a student may ask for. The first is the default. */
export const HELPS = ['all', 'hints', 'none'] as const;
export type Help = (typeof HELPS)[number];

export const SHEET_KEYS = ['name', 'student', 'vary', 'help', 'theme'];

/** The small print of a sheet, live or not. */
export const SHEET_NOTE =
  'Your work stays in this browser, which may clear it: Safari can after a week. A hand-in keeps ' +
  'it, with every hint and wrong move, and can be loaded back. This is not an exam.';

/** What stands for an exercise of a sheet that varies. */
export const NAME_WANTED = 'This exercise starts once the sheet has your name.';

export const ONE_SHEET = 'A page has one sheet, which gathers all its exercises.';

export interface SheetOptions {
  name: string;
  /** Given by the page, which then does not ask. */
  student: string | undefined;
  vary: boolean;
  help: Help;
}

export const sheetOf = ({ name = '', student, vary, help }: Partial<Attributes>): SheetOptions => ({
  name: name.trim(),
  student: student?.trim() || undefined,
  vary: isOn(vary),
  // A slip of the pen must not give the answers away.
  help: help ? (HELPS.find((one) => one === help) ?? 'none') : HELPS[0],
});

export function slipsInSheet(attributes: Attributes): Slip[] {
  const known = [...SHEET_KEYS, 'id', 'class'];
  return Object.entries(attributes).flatMap(([key, value]) =>
    known.includes(key)
      ? slipIn(key, value, { help: HELPS, theme: THEMES }, ['vary'])
      : { key, message: `A sheet has no option ${key}. It has ${known.join(', ')}.` },
  );
}
