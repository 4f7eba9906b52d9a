import type { ParseOptions } from '@pages/parser';
import type { MiniOptions, MiniSelection } from '@pages/parser/mini';
import type { Parse } from '../headless/reading.js';
import type { Pages } from '../headless/summary.js';
import type { ChoicesOf } from './choices.js';
import { PagesInput } from './element.js';

export type { PagesInput };
export type MiniInput = PagesInput<MiniOptions, MiniSelection>;

/**
 * A project may import both entries, but a tag has one type. So the full entry adds its own here, and that wins.
 *
 * @public
 */
export interface Entries {
  mini: MiniInput;
}

declare global {
  interface HTMLElementTagNameMap {
    'pages-input': Entries extends { full: infer Full } ? Full : Entries['mini'];
  }
}

export function define<Options extends ParseOptions, Selection extends Pages>(
  parse: Parse<Options, Selection>,
  choicesOf: ChoicesOf,
): void {
  // A server has no registry, and a page may hold two copies of this package.
  if (typeof customElements === 'undefined' || customElements.get('pages-input')) return;
  customElements.define(
    'pages-input',
    class extends PagesInput<Options, Selection> {
      constructor() {
        super(parse, choicesOf);
      }
    },
  );
}
