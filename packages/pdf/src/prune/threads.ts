// An article thread is a ring of beads, each a region of one page.
import { copyDict, setEntries, unlessEmpty } from '../objects.js';
import { oncePerSource, type Source } from '../read/source.js';
import { decodeText } from '../read/text.js';
import { ByteString, Dict, Numeric, type Value } from '../values.js';
import { ByPage, type Selection } from '../write/selection.js';
import { keptTree, type TreeNode } from './kept-tree.js';

/** A thread, or a bead with its thread as parent. */
interface Node extends TreeNode<Node> {
  readonly dict: Dict;
}

const indexOf = oncePerSource((source) => {
  const threads = source.dicts(source.catalog, 'Threads');
  const all = new Set<Value>();
  const beads = new ByPage<Node>();
  for (const dict of threads) {
    const thread: Node = { dict, parent: undefined, order: all.size };
    all.add(dict);
    for (let bead = source.dict(dict, 'F'); bead && !all.has(bead); bead = source.dict(bead, 'N')) {
      const page = source.dict(bead, 'P');
      if (page) beads.add(page, { dict: bead, parent: thread, order: all.size });
      all.add(bead);
    }
  }
  return { threads, all, beads };
});

/** The thread that an action names: as itself, by its place or by its title. */
export function findThread(source: Source, name: Value | undefined): Dict | undefined {
  const { threads } = indexOf(source);
  if (name instanceof Numeric) return threads[name.value];
  if (!(name instanceof ByteString)) return name instanceof Dict ? name : undefined;
  return threads.find((thread) => {
    const title = source.string(source.dict(thread, 'I'), 'Title');
    return title && decodeText(title) === decodeText(name);
  });
}

/** Closes each ring around its beads on kept pages, and drops the threads that have none. */
export function pruneThreads(selection: Selection, catalog: Dict): void {
  const { source, output, pages } = selection;
  const { all, beads } = indexOf(source);
  output.tie(all);
  const tree = keptTree(beads.keptBy(selection));
  const threads = tree.get(undefined)!.map((thread) => {
    const ring = tree.get(thread)!.map(({ dict }) => output.replace(dict, copyDict(dict)));
    const copy = output.replace(thread.dict, copyDict(thread.dict, { F: ring[0] }));
    ring.forEach((bead, i) => setEntries(bead, { T: copy, V: ring.at(i - 1), N: ring[i + 1] ?? ring[0] }));
    return copy;
  });
  setEntries(catalog, { Threads: unlessEmpty(threads) });
  for (const { copy, isRepeat } of pages) {
    if (!copy.has('B')) continue;
    const own = isRepeat ? [] : source.list(copy, 'B').filter((bead) => output.copyOf(bead));
    setEntries(copy, { B: unlessEmpty(own) });
  }
}
