export type FamilyQueries = Record<never, never>;
