// How far a removal reaches. An item that only names pages again, or removes what is not there, was probably meant
// the other way round.

import type { Pieces, Report } from '../diagnostics/report.js';
import { spanOf, type Item } from '../parts.js';
import { Mask } from '../selection/mask.js';
import { ascending, lastOf, type Run } from '../selection/run.js';
import type { Runs } from '../selection/runs.js';

/** Is shown each item from the first that removes or might, right after its run was added. */
export class RemovalDoubts {
  readonly #selected = new Mask();
  readonly #runs: Runs;
  readonly #report: Report;
  readonly #lastPage: number;
  /** How many runs `#selected` has taken in. */
  #seen = 0;
  #lowest = Infinity;
  #highest = 0;
  /** Where the removals since the last added item stand in the text, and whether the spec starts with them. */
  #start = 0;
  #end = 0;
  #leads = false;
  /** Their pages, once there is one. It outlasts added items that are doubted. */
  #removed: Mask | undefined;

  constructor(runs: Runs, report: Report, lastPage: number) {
    this.#runs = runs;
    this.#report = report;
    this.#lastPage = lastPage;
  }

  check(item: Item): void {
    const runs = this.#runs;
    while (this.#seen < runs.size - 1) this.#add(runs.get(this.#seen++));
    const run = runs.get(this.#seen++);
    if (run.removes) this.#checkRemoval(item, run);
    else this.#checkAddition(item, run);
  }

  /** Gives how many pages were new. */
  #add(run: Run & { end: number }): number {
    const up = ascending(run);
    this.#lowest = Math.min(this.#lowest, up.first);
    this.#highest = Math.max(this.#highest, lastOf(up));
    this.#start = run.end;
    this.#leads = false;
    return this.#selected.add(run);
  }

  /** The span from the removals up to `item`, and its text with `item` first: `1-10 except 3; 8-15`, `!3, 1-10`. */
  #moved(item: Item): [span: ReturnType<typeof spanOf>, fix: Pieces] {
    const removals = spanOf(this.#start, this.#end);
    return [spanOf(this.#start, item.end), this.#leads ? [item, ', ', removals] : [', ', item, removals]];
  }

  #checkRemoval(item: Item, run: Run): void {
    const report = this.#report;
    const { start, end } = item;
    const up = ascending(run);
    const [span, fix] = this.#moved(item);
    const repair = item.origin === 'inherited' ? report.repair(span, fix) : undefined;
    const again = (this.#removed ??= new Mask()).add(run) < run.count;
    const params = { text: report.quote(item) };
    if (this.#selected.delete(run) === 0) {
      report.warn({ code: 'removes-nothing', params, start, end, repair: again ? undefined : repair });
    } else if (
      item.origin === 'inherited' &&
      item.from.start !== item.to.start &&
      !item.parity &&
      item.to.kind !== 'from-end' &&
      // `odd except 3, 11-20` may end on the even page next to the last odd one.
      (again || up.first < this.#lowest - 1 || lastOf(up) > this.#highest + 1)
    ) {
      report.warn({
        code: 'removal-scope',
        params: { ...params, keep: `!${params.text}` },
        start,
        end,
        repair,
      });
    }
    this.#end = end;
  }

  #checkAddition(item: Item, run: Run & { end: number }): void {
    const report = this.#report;
    const { from, to, origin } = item;
    const page = lastOf(run);
    const keep =
      run.count === 1
        ? ['#', page]
        : ['#', run.first, '-#', page, Math.abs(run.step) > 1 ? ` step ${Math.abs(run.step)}` : ''];
    // `1-3, -1` is more likely the last page, unless that is selected too.
    const couldRemove = this.#selected.has(page) && (page > 1 || this.#selected.has(this.#lastPage));
    const [span, fix] = this.#moved(item);
    const leads = this.#leads;
    const added = this.#add(run);
    const isMarked = from.kind === 'physical' && from.numeral >= 0;

    if (origin === 'implied') {
      this.#leads = true;
      this.#start = item.start;
    } else if (origin === 'dash' && couldRemove) {
      report.doubt('looks-like-removal', item, keep, ['!', spanOf(to.start, item.end)], { page });
    } else if (
      this.#removed &&
      !isMarked &&
      origin !== 'dash' &&
      added < run.count &&
      (leads || added === 0)
    ) {
      // `1-10, !3, 5` or `!3, 1-10`. What follows is held to the same test.
      const { start, end } = item;
      const repair = added === 0 ? report.repair(item, ['!', item]) : report.repair(span, fix);
      const params = { text: report.quote(item), keep: keep.join(''), page };
      report.warn({ code: 'looks-like-removal', params, start, end, repair });
      if (added === 0) return;
    }
    this.#removed = undefined;
  }
}
