import { preferredOf } from './language/languages.js';
import { loadLanguage } from './language/load.js';
import { fromHash, type Link } from './link.js';

/** The view that the address asks for, once its language is at hand. */
export async function followLink(): Promise<Link> {
  const link = fromHash(location.hash, preferredOf(navigator.languages));
  if (await loadLanguage(link.state.language)) return link;
  return { state: { ...link.state, language: 'en' }, damaged: [...link.damaged, 'lang'] };
}
