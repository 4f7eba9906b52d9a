// Which entries of a resource dictionary its owner needs. That does not depend on the selection, so each answer
// is worked out once for a document.
import { newDict, setEntries } from '../objects.js';
import { addName, type Category, type ResourceNames, scanContent } from '../read/content-names.js';
import { oncePerSource, type Source } from '../read/source.js';
import { Dict, Stream, type Value } from '../values.js';

/** These replace the device colour spaces without being named by any operator. */
const DEFAULT_SPACES = ['DefaultGray', 'DefaultRGB', 'DefaultCMYK'];

/** Viewers stop drawing nested forms long before this, and deeper recursion could overflow the stack. */
const MAX_DEPTH = 100;

/** The names that something draws with, or 'unknown' if a stream of it cannot be read. */
export type Needs = ResourceNames | 'unknown';

export interface Usage {
  /** The entries that are needed, or the whole dictionary if that is unknown. */
  readonly resources: Dict | undefined;
  /** What the owner needs and lacks. Viewers look for it in the resources of whatever draws the owner. */
  readonly borrowed: Needs;
  readonly isExact: boolean;
}

const NOTHING: Usage = { resources: undefined, borrowed: new Map(), isExact: true };

const cachesOf = oncePerSource(() => ({
  needs: new Map<Stream, Needs>(),
  usages: new Map<Value, () => Usage>(),
}));

function needsOfStream(source: Source, stream: Stream): Needs {
  const cache = cachesOf(source).needs;
  let needs = cache.get(stream);
  if (!needs) {
    const content = source.decode(stream);
    needs = (content && scanContent(content)) ?? 'unknown';
    cache.set(stream, needs);
  }
  return needs;
}

/** The usage of a form, a tiling pattern, a Type 3 font or a page template. */
export function usageOf(source: Source, owner: Dict | Stream, depth = 0): Usage {
  const cache = cachesOf(source).usages;
  let usage = cache.get(owner);
  if (usage) return usage();
  // A form that draws itself needs nothing more the second time.
  cache.set(owner, () => NOTHING);
  try {
    usage = source.losses.remember(() => {
      const needs = depth < MAX_DEPTH ? needsOfContent(source, owner) : ['unknown' as const];
      return meetNeeds(source, source.dict(owner, 'Resources'), needs, depth);
    });
  } finally {
    cache.delete(owner);
  }
  cache.set(owner, usage);
  return usage();
}

/** The usage of a page that has these resources. Its annotations may borrow from them. */
export function usageOfPage(source: Source, page: Dict, resources: Dict | undefined): Usage {
  const appearances = source.dicts(page, 'Annots').flatMap((annotation) => borrowedBy(source, annotation));
  return meetNeeds(source, resources, [...needsOfContent(source, page), ...appearances]);
}

/** Other dictionaries use the key `/Resources` for other things, such as the files of a 3D model. */
export function drawsWithResources(source: Source, owner: Dict | Stream): boolean {
  return owner instanceof Stream || !!(source.get(owner, 'CharProcs') ?? source.get(owner, 'Contents'));
}

/** What the appearances of an annotation need and lack. */
export function borrowedBy(source: Source, annotation: Dict): Needs[] {
  const states = (look: Value): Value[] => (look instanceof Dict ? source.items(look) : [look]);
  return source
    .items(source.dict(annotation, 'AP'))
    .flatMap(states)
    .filter((stream) => stream instanceof Stream)
    .map((stream) => usageOf(source, stream).borrowed);
}

function needsOfContent(source: Source, owner: Dict | Stream): Needs[] {
  const streams =
    owner instanceof Stream
      ? [owner]
      : [...source.list(owner, 'Contents'), ...source.items(source.dict(owner, 'CharProcs'))];
  return streams.filter((stream) => stream instanceof Stream).map((stream) => needsOfStream(source, stream));
}

/** Picks from `resources` what is needed, and what those entries borrow in turn. */
export function meetNeeds(
  source: Source,
  resources: Dict | undefined,
  needs: readonly Needs[],
  depth = 0,
): Usage {
  const kept = newDict({ ProcSet: source.store.get(resources, 'ProcSet') });
  const borrowed: ResourceNames = new Map();
  const pending = new Set(needs);

  const keep = (category: Category, name: string): boolean => {
    const entry = source.require(source.requireDict(resources, category)?.get(name));
    if (!entry) return false;
    const group = source.dict(kept, category) ?? newDict();
    if (group.has(name)) return true;
    group.set(name, entry);
    setEntries(kept, { [category]: group });
    const painter = painterOf(source, category, entry);
    if (painter) pending.add(usageOf(source, painter, depth + 1).borrowed);
    // Images and shadings should spell out their colour space, but some name a resource.
    const space = source.name(entry, 'ColorSpace');
    if (space) keep('ColorSpace', space);
    return true;
  };

  for (const name of DEFAULT_SPACES) keep('ColorSpace', name);
  for (const names of pending) {
    if (names === 'unknown')
      return { resources, borrowed: resources ? new Map() : 'unknown', isExact: false };
    for (const [category, group] of names) {
      for (const name of group) if (!keep(category, name)) addName(borrowed, category, name);
    }
  }
  return { resources: kept, borrowed, isExact: true };
}

/** The part of a resource that has content of its own, if any. */
function painterOf(source: Source, category: Category, entry: Value): Dict | Stream | undefined {
  if (category === 'ExtGState') {
    const mask = source.get(source.dict(entry, 'SMask'), 'G');
    const [font] = source.list(entry, 'Font');
    return mask instanceof Stream ? mask : font && painterOf(source, 'Font', font);
  }
  if (entry instanceof Dict) return category === 'Font' && source.get(entry, 'CharProcs') ? entry : undefined;
  const isForm = source.name(entry, 'Subtype') === 'Form' || source.get(entry, 'BBox') !== undefined;
  const paints = category === 'Pattern' || (category === 'XObject' && isForm);
  return paints && entry instanceof Stream ? entry : undefined;
}
