import type { Report } from '../diagnostics/report.js';
import { is } from '../language/roles.js';
import type { Settings } from '../settings/options.js';
import { spanOf } from '../syntax/items.js';
import type { TypedItem } from './typed-item.js';
import { leadFor, writeItems, writeRanges } from './write.js';

/** No doubt's pattern has more items. */
const MAX_ITEMS = 3;

/** Reports each second reading that covers whole items, once the last of them has come. */
export class SecondReadings {
  readonly #recent: TypedItem[] = [];

  constructor(
    readonly report: Report,
    readonly settings: Settings,
  ) {}

  push(item: TypedItem): void {
    const recent = this.#recent;
    if (item.joint === 'none' || item.kind !== recent.at(-1)?.kind) recent.length = 0;
    if (recent.push(item) > MAX_ITEMS) recent.shift();
    for (const [index, { readings }] of recent.entries()) {
      for (const { code, start, end, items: count, onlyAdding, meant } of readings) {
        const fits =
          index + count === recent.length && end === item.part.at.end && (!onlyAdding || item.kind === 'add');
        if (!fits || this.report.isFullOfDoubts(start)) continue;
        const items = recent.filter(({ part }) => part.at.end > start);
        const keep = writeItems(items, this.settings) ?? '';
        const fix = writeRanges(meant, this.settings);
        const { before, at } = items[0]!.part;
        // The dash of `page-last` was all that kept the words apart.
        const lead =
          is(at.tokens[0], 'dash') && before.end === at.start && before.start < before.end
            ? ' '
            : leadFor(items[0]!, this.settings);
        this.report.doubt({
          code,
          at: spanOf(at.start, end),
          keep: [keep && lead, keep],
          fix: !!fix && [lead, fix],
        });
      }
    }
  }
}
