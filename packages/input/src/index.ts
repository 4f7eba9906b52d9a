import { parsePages } from '@pages/parser';
import { define, type PagesInput } from './element/define.js';

export type { PagesInput };

declare module './element/define.js' {
  interface Entries {
    full: PagesInput;
  }
}

define(parsePages);
