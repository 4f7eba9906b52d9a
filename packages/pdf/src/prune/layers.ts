// Optional content groups, which viewers list by name as layers.
import { copyDict, setEntries } from '../objects.js';
import { oncePerSource, type Source } from '../read/source.js';
import { ByteString, Dict, List, type Value } from '../values.js';
import type { Selection } from '../write/selection.js';
import { bottomUp, keptTree, type TreeNode } from './kept-tree.js';

/** The keys of the properties, of a configuration and of a usage rule under which layers are listed. */
const LIST_KEYS = ['OCGs', 'D', 'Configs', 'ON', 'OFF', 'Order', 'RBGroups', 'Locked', 'AS'];

/** A mention of a layer, or a list or dictionary on the way to one. */
interface Node extends TreeNode<Node> {
  readonly object: Value;
  /** Its key in its parent, if that is a dictionary. */
  readonly key: string | undefined;
  /** In `/Order`, the layer that a nested list stands under. */
  readonly heading: Node | undefined;
}

const indexOf = oncePerSource((source) => {
  const properties = source.dict(source.catalog, 'OCProperties')!;
  const layers = new Set(source.list(properties, 'OCGs'));
  const mentions = new Map<Value, Node[]>();
  /** The configurations stay even if they list nothing, as they hold the default state. */
  const fixed: Node[] = [];
  const nodes: Node[] = [];
  const seen = new Set<Value>();
  const add = (object: Value, parent?: Node, key?: string, heading?: Node): Node => {
    const node = { object, parent, key, heading, order: nodes.length };
    nodes.push(node);
    return node;
  };
  add(properties);
  for (const node of nodes) {
    const { object } = node;
    if (layers.has(object) || source.name(object, 'Type') === 'OCG') {
      if (mentions.has(object)) mentions.get(object)!.push(node);
      else mentions.set(object, [node]);
    } else if (object instanceof List) {
      // A list may be shared between keys. Only nesting can loop or multiply.
      if (!node.key && seen.has(object)) continue;
      seen.add(object);
      let previous: Node | undefined;
      for (const item of source.items(object)) {
        const standsUnder = item instanceof List && previous?.object instanceof Dict;
        previous = add(item, node, undefined, standsUnder ? previous : undefined);
      }
    } else if (object instanceof Dict && !seen.has(object)) {
      seen.add(object);
      if (!node.parent || node.key === 'D' || node.parent.key === 'Configs') fixed.push(node);
      for (const key of LIST_KEYS) {
        const value = source.get(object, key);
        if (value) add(value, node, key);
      }
    }
  }
  return { mentions, fixed };
});

/** Gives a function to call when all else is written, which lists just the layers that something there uses. */
export function pruneLayers({ source, output, isComplete }: Selection, catalog: Dict): () => void {
  const original = source.dict(source.catalog, 'OCProperties');
  if (!original || isComplete) return () => undefined;
  const properties = output.hold(copyDict(original));
  setEntries(catalog, { OCProperties: properties });
  return () => {
    const { mentions, fixed } = indexOf(source);
    const used = new Set(output.reached().flatMap((object) => mentions.get(object) ?? []));
    for (const node of used) {
      const needed = [node.parent, ...(node.heading ? (mentions.get(node.heading.object) ?? []) : [])];
      for (const other of needed) if (other) used.add(other);
    }
    const tree = keptTree([...fixed, ...used]);
    const rebuilt = new Map<Node, Value>();
    for (const node of bottomUp(tree)) {
      const kids = tree.get(node)!.map((kid) => ({ key: kid.key, value: rebuilt.get(kid)! }));
      const target = node.parent ? undefined : properties;
      rebuilt.set(node, mentions.has(node.object) ? node.object : rebuild(source, node.object, kids, target));
    }
    if (!source.get(properties, 'OCGs')) setEntries(properties, { OCGs: [] });
    output.write(properties);
  };
}

function rebuild(
  source: Source,
  object: Value,
  kids: readonly { key: string | undefined; value: Value }[],
  target: Dict | undefined,
): Value {
  if (object instanceof List) {
    // A list in `/Order` may start with its title.
    const first = source.resolve(object.items[0]);
    return new List([...(first instanceof ByteString ? [first] : []), ...kids.map(({ value }) => value)]);
  }
  if (!(object instanceof Dict)) return object;
  const lists = LIST_KEYS.map((key) => [key, kids.find((kid) => kid.key === key)?.value] as const);
  return setEntries(target ?? copyDict(object), Object.fromEntries(lists));
}
