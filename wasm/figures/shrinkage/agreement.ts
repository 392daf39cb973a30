import type { PartialProfile } from '../../types/index.ts';

/**
 * The most advantage on inner product that a tree with these leaves can have, even one that asks
 * parities. Its Fourier coefficients are at most 2^−⌊n/2⌋, so its lead on any affine subspace is at
 * most 2^⌈n/2⌉, and no leaf can lead by more than its points.
 */
export function innerProductBound({ variables, leavesByDepth }: PartialProfile): bigint {
  const lead = (depth: number) => BigInt(Math.min(variables - depth, Math.ceil(variables / 2)));
  return leavesByDepth.reduce((sum, leaves, depth) => sum + (BigInt(leaves) << lead(depth)), 0n);
}
