// A document's scripts may hold anything about any page. They stay only if a kept page may call them.
import { setEntries } from '../objects.js';
import { sequenceOf } from '../read/action-steps.js';
import type { Dict } from '../values.js';
import type { Selection } from '../write/selection.js';
import { chained } from './actions.js';

/** The name trees of the scripts, and of the icons and media that only a script can use. */
const SCRIPT_TREES = ['JavaScript', 'AP', 'Renditions'];

/** The actions that change only what the viewer shows, and so carry no script, file or media. */
const VIEWING = new Set<string | undefined>('GoTo GoToDp Thread Named Hide SetOCGState Trans'.split(' '));

export function pruneScripts({ source, mayRun }: Selection, catalog: Dict): void {
  const names = source.dict(catalog, 'Names');
  const opening = sequenceOf(source, source.dict(catalog, 'OpenAction'));
  const viewing = opening.filter((step) => VIEWING.has(source.name(step, 'S')));
  const opensWithMore = viewing.length < opening.length;
  const hasScripts = opensWithMore || catalog.has('AA') || SCRIPT_TREES.some((key) => names?.has(key));
  if (!hasScripts || mayRun('JavaScript')) return;
  for (const key of SCRIPT_TREES) names?.delete(key);
  catalog.delete('AA');
  if (opensWithMore) setEntries(catalog, { OpenAction: chained(viewing) });
}
