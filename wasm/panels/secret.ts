// An exercise whose formula is its answer.
import { encodeLink, type Link } from '../link/index.ts';
import { VIEWS } from '../options/index.ts';
import { partOf } from './showing.ts';
import type { ViewState } from './common/index.ts';

export function isSecret(view: string | undefined, state: ViewState = {}): boolean {
  const { name } = VIEWS.find((one) => one.name === view?.toLowerCase()) ?? VIEWS[0];
  return !!partOf(name, state).task?.secret;
}

/** The link's URL, from which nobody reads an answer at a glance. */
export const addressOf = (link: Link, base?: string): Promise<string> =>
  encodeLink(link, base, isSecret(link.view, link.state));
