import { define, type PagesInput } from './element/define.js';
import { fixAndReadingsOf } from './readings.js';
import { parseWithPrintedPages } from './with-printed-pages.js';

export type { PagesInput };

declare module './element/define.js' {
  interface Entries {
    full: PagesInput;
  }
}

define(parseWithPrintedPages, fixAndReadingsOf);
