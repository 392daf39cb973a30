export type TextQueries = Record<never, never>;
