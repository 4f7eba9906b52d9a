import type { VNode } from 'preact';
import { focusNextButton } from '../focus.js';
import { Icon } from '../icon.js';
import { countOf } from '../words.js';
import { FilePicker } from './file-picker.js';
import { PageCountField } from './page-count-field.js';
import { SAMPLE } from './source.js';
import type { CurrentDocument } from './use-document.js';

/** Names the document, and changes it for another. */
export function DocumentBar({ outline, source, opener, setOutline }: CurrentDocument): VNode {
  return (
    <section class="document-bar" aria-label="Document">
      <h2>
        <bdi>{source?.name ?? 'Blank document'}</bdi>
      </h2>
      {source && source !== SAMPLE ? (
        <span class="quiet">{countOf(outline.pageCount, 'page')}</span>
      ) : (
        <PageCountField
          pageCount={outline.pageCount}
          onChange={(pageCount) => setOutline({ pageCount, labels: null })}
        />
      )}
      {source !== SAMPLE && (
        <button
          type="button"
          class="plain"
          title="Back to the sample"
          onClick={(event) => {
            focusNextButton(event.currentTarget);
            setOutline(undefined);
          }}
        >
          <Icon name="close" label="Back to the sample" />
        </button>
      )}
      <FilePicker onFile={opener.open} />
    </section>
  );
}
