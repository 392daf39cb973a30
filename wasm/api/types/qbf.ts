export type QbfQueries = Record<never, never>;
