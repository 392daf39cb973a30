export type PpszQueries = Record<never, never>;
