import { parsePages, parsePagesOrThrow, type PageSelection } from '@pages/parser';
import { SAMPLE_LABELS } from '@pages/pdf/sample';
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { focusNextButton } from '../focus.js';
import type { Outline, ViewState } from '../link.js';
import { DownloadButton } from '../pdf/download-button.js';
import { FilePicker } from '../pdf/file-picker.js';
import { SAMPLE } from '../pdf/source.js';
import { useOpenPdf } from '../pdf/use-open-pdf.js';
import { countOf } from '../words.js';
import { DialectList } from './dialect-list.js';
import { Ordering } from './ordering.js';
import { PageCountField } from './page-count-field.js';
import { PageGrid } from './page-grid.js';
import { SpecField } from './spec-field.js';

interface Props extends Pick<ViewState, 'spec' | 'outline'> {
  readonly onChange: (change: Partial<ViewState>) => void;
}

const SAMPLE_OUTLINE: Outline = { pageCount: SAMPLE_LABELS.length, labels: SAMPLE_LABELS };
const EXAMPLES = ['1-3, 5', 'odd', 'all except last', 'last 3', 'z-1', '3, 1, 1', '1-3, evn, 0-5'];
const GRID_HELP =
  "Click a page, or use the arrow keys and Space. Shift adds a range. A badge is the page's place in the output.";
const NOTHING = parsePagesOrThrow('', { allowEmpty: true });

export function PagesView({ spec, outline: linked, onChange }: Props): VNode {
  const opener = useOpenPdf((outline) => onChange({ outline }));
  const outline = linked ?? SAMPLE_OUTLINE;
  // A new page count, or a new link, leaves the file behind.
  const file = opener.file?.outline === linked ? opener.file : undefined;
  const source = linked ? file : SAMPLE;

  const result = useMemo(() => parsePages(spec, outline), [spec, outline]);
  const selection = result.ok ? result.selection : undefined;
  // While a spec is half typed, the grid keeps the last good pages of this document instead of flickering.
  const lastGood = useRef<{ selection: PageSelection; outline: Outline }>(undefined);
  const isEmpty = result.diagnostics.some(({ code }) => code === 'empty-spec' || code === 'selects-nothing');
  if (selection || isEmpty || lastGood.current?.outline !== outline)
    lastGood.current = { selection: selection ?? NOTHING, outline };
  const shown = lastGood.current.selection;
  const ordering = useMemo(() => new Ordering(shown, outline.pageCount), [shown, outline]);
  const setSpec = (text: string): void => onChange({ spec: text });

  return (
    <div class="pages-view">
      <section class="card entry">
        <SpecField
          spec={spec}
          diagnostics={result.diagnostics}
          summary={
            selection &&
            `${countOf(selection.length, 'page')} from a document of ${outline.pageCount.toLocaleString('en-US')}`
          }
          onChange={setSpec}
        />
        <div class="examples" role="group" aria-label="Examples">
          <span class="quiet">Try</span>
          {EXAMPLES.map((example) => (
            <button key={example} type="button" onClick={() => setSpec(example)}>
              <code>{example}</code>
            </button>
          ))}
        </div>
      </section>

      <section class={selection || isEmpty ? 'card document' : 'card document stale'}>
        <div class="toolbar">
          <h2>
            <bdi>{source?.name ?? 'Blank document'}</bdi>
          </h2>
          {!file && (
            <PageCountField
              pageCount={outline.pageCount}
              onChange={(pageCount) => onChange({ outline: { pageCount, labels: null } })}
            />
          )}
          {linked && (
            <button
              type="button"
              onClick={(event) => {
                focusNextButton(event.currentTarget);
                onChange({ outline: undefined });
              }}
            >
              Back to the sample
            </button>
          )}
          <FilePicker opener={opener} />
          <DownloadButton source={source} selection={selection} />
        </div>
        <PageGrid
          outline={outline}
          ordering={ordering}
          draw={file?.draw}
          onChange={selection || isEmpty ? setSpec : undefined}
        />
        <p id="grid-help" class="quiet">
          {selection || isEmpty ? GRID_HELP : 'Mend the spec to go on choosing pages here.'}
        </p>
      </section>

      <DialectList selection={selection} />
    </div>
  );
}
