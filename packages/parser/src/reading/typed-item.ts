import type { DoubtParams } from '../diagnostics/diagnostic.js';
import type { Item, Span } from '../syntax/items.js';
import type { ItemPart } from '../rules/parts.js';
import type { Range } from '../rules/range.js';

/** What joins an item to the one before it: `none` if that is missing, failed, or lies before a word that removes. */
export type Joint = 'none' | 'space' | 'comma' | 'line' | 'and' | 'stop' | 'then';

/** Other pages for the items in a span. It counts only if the last of its items ends where it does. */
export interface SecondReading extends Span {
  readonly code: keyof DoubtParams;
  /** How many items it spans, from the one at which it starts. */
  readonly items: number;
  readonly onlyAdding: boolean;
  readonly meant: readonly Range[];
}

/** An item, and how it was typed. The doubts go by what the resolver has no use for. */
export type TypedItem = Item &
  Range & {
    readonly part: ItemPart;
    readonly joint: Joint;
    readonly removedBy: 'bang' | 'except' | 'not' | 'but' | 'exceptThis' | undefined;
    /** Those whose match starts at this item. */
    readonly readings: readonly SecondReading[];
  };
