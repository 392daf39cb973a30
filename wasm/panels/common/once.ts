import type { Scene } from '../../figures/index.ts';

/** For a scene that is the same at every width: it is laid out once, when first asked for. */
export function once(layOut: () => Scene): () => Scene {
  let scene: Scene | undefined;
  return () => (scene ??= layOut());
}
