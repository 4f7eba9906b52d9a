import type { Report } from '../diagnostics/report.js';
import type { Visits } from '../diagnostics/too-large.js';
import type { ItemSink, Parity } from '../syntax/items.js';
import type { Run } from '../selection/run.js';
import type { Runs } from '../selection/runs.js';

/** @internal */
export interface Policies {
  /** Only a dialect can `move` each end to the nearest page. */
  readonly pastEnd: 'error' | 'clip' | 'move';
  readonly order: 'keep' | 'sort' | 'error';
  readonly repeats: 'keep' | 'drop' | 'error';
}

/** @internal */
export const AS_TYPED: Policies = { pastEnd: 'error', order: 'keep', repeats: 'keep' };

/**
 * @internal A run that depends on the page count. A negative end counts from the last page, which is -1. With a
 * `parity`, it has every other page.
 */
export interface OpenRun {
  readonly from: number;
  readonly to: number;
  readonly parity: Parity | undefined;
}

/** How another tool spells page specs. Import one from `@pages/parser/dialects`. */
export interface Dialect {
  /** The name it is exported under, such as `qpdf`. */
  readonly name: string;
  /** @internal What the tool does where the caller gives no option. */
  readonly defaults: Policies;
  /** @internal Whether the tool accepts a spec that selects nothing. */
  readonly acceptsNothing: boolean;
  /** @internal Sends the text's items to `sink`, and its mistakes to `report`. */
  readonly read: (text: string, sink: ItemSink, report: Report, policies: Policies) => void;
  /** @internal Turns a rule of the tool's own into plain adds and removals, once the pages are known. */
  readonly rewrite?: (runs: Runs, text: string, report: Report) => Runs;
  /** @internal Spells tidy runs, at least one. They ascend if the tool needs them to. Each page in a list is a visit. */
  readonly write: (runs: () => Iterable<Run>, visits: Visits) => string;
  /** @internal The tool's nearest spelling of runs of which some are open. It is read back before it is trusted. */
  readonly writeOpen?: (runs: readonly (Run | OpenRun)[], visits: Visits) => string;
  /** @internal The tool complains of a page past the end, but writes pages all the same. */
  readonly goesOnPastEnd?: boolean;
  /** @internal The longest text that the tool takes, if it has a limit. */
  readonly maxLength?: number;
  /** @internal Whether the tool takes pages in any order, with repeats. */
  readonly keepsOrder: boolean;
}
