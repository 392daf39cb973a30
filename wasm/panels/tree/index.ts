import type { Parts } from '../common/index.ts';

export const parts = { panels: {} } satisfies Parts;
