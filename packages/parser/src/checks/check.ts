import type { Doubt } from '../diagnostics/report.js';
import type { Style } from '../reading/read.js';
import type { TypedItem } from '../reading/typed-item.js';
import type { Context } from '../rules/rule.js';
import type { Run } from '../selection/run.js';
import type { Effect } from './ledger.js';

export interface Scene extends Context {
  readonly item: TypedItem;
  /** The item right before it, unless a mistake or a word that removes stands between them. */
  readonly previous: TypedItem | undefined;
  /** Its pages, if it has been resolved. */
  readonly run: Run | undefined;
  /** The latest items before it that add, whatever stands between them. */
  readonly added: readonly { readonly item: TypedItem; readonly run: Run }[];
  /** The latest items of the list that it continues, `previous` last. */
  readonly list: readonly TypedItem[];
  /** Known from the first item that removes or might, and only while all items have been right. */
  readonly effect: Effect | undefined;
}

/** Finds a doubt that no pattern can see, since it lies in the pages or in the document. */
export interface Check {
  readonly name: string;
  /** It counts only in a text of which this is true. */
  readonly needs?: keyof Style;
  readonly find: (scene: Scene) => Doubt | false | undefined;
  /** As in a rule. Each gives the text with its fix. */
  readonly examples: Readonly<Record<string, string>>;
}
