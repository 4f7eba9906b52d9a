// The one edit: make a range covered or uncovered. Every function here takes a node that its tree owns.

import { closesRange, endOf, MIN_SIZE, Node, NODE_SIZE, recount, roomyCopy, truncate } from './node.js';
import { countBelow, spanAt } from './search.js';

/** Paints `[start, end)`, which is not empty. That may leave the node empty or overfull, for the caller to mend. */
export function paint(node: Node, start: number, end: number, covered: boolean): void {
  if (node.children) paintBranch(node, start, end, covered);
  else paintLeaf(node, start, end, covered);
}

function paintBranch(node: Node, start: number, end: number, covered: boolean): void {
  const { keys } = node;
  const last = keys.length - 1;
  const index = Math.min(countBelow(keys, start), last);
  if (index < last && end > keys[index]!) {
    paintAcross(node, index, start, end, covered);
    return;
  }

  const child = ownChild(node, index);
  const { length, rangeCount } = child;
  if (child.children) paintBranch(child, start, end, covered);
  else paintLeaf(child, start, end, covered, index > 0 ? keys[index - 1] : undefined, keys[index]);
  node.length += child.length - length;
  node.rangeCount += child.rangeCount - rangeCount;
  const size = child.keys.length;
  // A small child that is filling up is left alone, since `balance` makes such children for input that comes in order.
  if (size > NODE_SIZE || (size < MIN_SIZE && child.rangeCount < rangeCount)) balance(node, index, end);
  else if (end >= keys[index]!) keys[index] = endOf(child);
}

/** The fast path for a new range above all others, which needs no search. It declines if the last leaf is full. */
export function append(node: Node, start: number, end: number): boolean {
  const { keys, children } = node;
  if (children) {
    const last = keys.length - 1;
    if (!append(ownChild(node, last), start, end)) return false;
    keys[last] = end;
  } else if (keys.length < NODE_SIZE) keys.push(start, end);
  else return false;
  node.length += end - start;
  node.rangeCount++;
  return true;
}

/**
 * The boundaries within the edit go. Each of its ends becomes a boundary where what lies outside differs from it:
 *
 *     before   [-----)  [--)   [--)
 *     cover       [==========)
 *     after    [-------------) [--)
 *
 * `min` and `max` are hints for `countBelow`.
 */
function paintLeaf(
  leaf: Node,
  start: number,
  end: number,
  covered: boolean,
  min?: number,
  max?: number,
): void {
  const { keys } = leaf;
  const low = countBelow(keys, start, min, max);
  let high = low;
  let wasCovered = 0;
  let edge = start;
  for (; high < keys.length && keys[high]! <= end; high++) {
    if (closesRange(high)) wasCovered += keys[high]! - edge;
    edge = keys[high]!;
  }
  if (closesRange(high)) wasCovered += end - edge;

  const keepsStart = closesRange(low) !== covered;
  const keepsEnd = closesRange(high) !== covered;
  const newHigh = low + Number(keepsStart) + Number(keepsEnd);
  moveKeys(keys, high, newHigh);
  if (keepsStart) keys[low] = start;
  if (keepsEnd) keys[newHigh - 1] = end;
  leaf.length += (covered ? end - start : 0) - wasCovered;
  leaf.rangeCount = keys.length >> 1;
}

/** Moves the keys from index `from` on so that they begin at `to`, which is two higher or any even number lower. */
function moveKeys(keys: number[], from: number, to: number): void {
  const size = keys.length;
  if (to > from) {
    keys.push(0, 0);
    // Two at a turn, since an edit spends most of its time here.
    let i = size - 1;
    for (; i > from; i -= 2) {
      keys[i + 2] = keys[i]!;
      keys[i + 1] = keys[i - 1]!;
    }
    if (i === from) keys[i + 2] = keys[i]!;
  } else if (to < from) {
    for (let i = from; i < size; i++) keys[i + to - from] = keys[i]!;
    truncate(keys, size + to - from);
  }
}

/**
 * An edit that reaches past the child at `low`. That child takes all of it, and the others give up their share:
 *
 *     children   [-- --] [-- --] [-- ---- --]
 *     edit            [================)
 *     result     [-- --------------------] [--]
 */
function paintAcross(branch: Node, low: number, start: number, end: number, covered: boolean): void {
  const touched = spanAt(branch, end);
  const reach = covered && touched.covered ? touched.end : end;
  const children = branch.children!;
  while (low + 2 < children.length && endOf(children[low + 1]!) < reach) children.splice(low + 1, 1);
  paint(ownChild(branch, low + 1), start, reach, false);
  paint(ownChild(branch, low), start, reach, covered);
  balance(branch, low + 1, end);
  balance(branch, low, end);
  recount(branch);
}

/** The child at `index`, copied first if another tree may share it. */
function ownChild({ children, owner }: Node, index: number): Node {
  const child = children![index]!;
  return child.owner === owner ? child : (children![index] = roomyCopy(child, owner));
}

/**
 * Drops the child at `index` if it is empty, joins it to a neighbour if it is small, and splits what is overfull.
 * `editEnd` is where the edit that made this necessary ended.
 */
export function balance(branch: Node, index: number, editEnd: number): void {
  const { keys, owner } = branch;
  const children = branch.children!;
  let child = children[index];
  if (!child) return;
  let replaced = 1;
  if (child.keys.length < MIN_SIZE && children.length > 1) {
    if (index > 0) index--;
    replaced = 2;
    const left = children[index]!;
    const right = children[index + 1]!;
    child = new Node(left.keys.concat(right.keys), owner, left.children?.concat(right.children!));
  }
  const size = child.keys.length;
  const parts = size > 0 ? [child] : [];
  if (size > NODE_SIZE) {
    // A node that grew at an outer end stays full, so that ascending or descending input wastes no room. Any other is
    // halved. Each cut is even, and so lies between two ranges of a leaf.
    const grewAtTop = index === children.length - 1 && endOf(child) === editEnd;
    const grewAtBottom = index === 0 && child.keys[1] === editEnd && size === NODE_SIZE + 2;
    const cut = grewAtBottom ? 2 : grewAtTop ? NODE_SIZE : 2 * Math.floor(size / 4);
    parts.push(roomyCopy(child, owner, cut));
    child.keys.length = cut;
    child.children?.splice(cut);
    recount(child);
  }
  children.splice(index, replaced, ...parts);
  keys.splice(index, replaced, ...parts.map(endOf));
}
