import { BLANK_LEAF, branchOf, NOBODY, Node, NODE_SIZE } from './node.js';
import { Tree } from './tree.js';

/** Most results are small, and should not pay for the room of a whole leaf. */
const FIRST_ROOM = 32;

/**
 * Makes a tree bottom-up, from boundaries that come in ascending order. A hot loop writes them straight into `keys`, one
 * or two at a time, for as long as `size` is below `room`. Then it calls `makeRoom`.
 */
export class Builder {
  /** The leaf that is being filled. The first `size` keys count. */
  keys = BLANK_LEAF.slice(0, FIRST_ROOM + 1);
  size = 0;
  room = FIRST_ROOM;
  private readonly leaves: Node[] = [];

  push(boundary: number): void {
    this.keys[this.size++] = boundary;
    if (this.size === this.room) this.makeRoom();
  }

  /** Brings `size` below `room`, if it is not. */
  makeRoom(): void {
    const { keys, size, room } = this;
    if (size < room) return;
    if (room < NODE_SIZE) {
      this.keys = keys.concat(BLANK_LEAF.slice(keys.length));
      this.room = NODE_SIZE;
    } else {
      this.leaves.push(new Node(keys.slice(0, NODE_SIZE), NOBODY));
      // There may be one key more, which opens a range of the next leaf.
      keys[0] = keys[NODE_SIZE]!;
      this.size -= NODE_SIZE;
    }
  }

  /** A range that is still open is left out. */
  finish(): Tree {
    const rest = this.keys.slice(0, this.size - (this.size % 2));
    let level = this.leaves;
    if (rest.length > 0) level.push(new Node(rest, NOBODY));
    while (level.length > 1) {
      const parents: Node[] = [];
      for (let i = 0; i < level.length; i += NODE_SIZE)
        parents.push(branchOf(level.slice(i, i + NODE_SIZE), NOBODY));
      level = parents;
    }
    return new Tree(level[0]);
  }
}
