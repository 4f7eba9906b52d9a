import { PagesInput } from './element.js';

export type { PagesInput };

declare global {
  interface HTMLElementTagNameMap {
    'pages-input': PagesInput;
  }
}

// A server has no registry, and a page may hold two copies of this package.
if (typeof customElements !== 'undefined' && !customElements.get('pages-input'))
  customElements.define('pages-input', PagesInput);
