import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../icon.js';
import type { ViewState } from '../link.js';
import { OpenNotices } from '../pdf/open-notices.js';
import { SAMPLE } from '../pdf/source.js';
import type { CurrentDocument } from '../pdf/use-document.js';
import { useDownload } from '../pdf/use-download.js';
import { Action } from './action.js';
import { Picker } from './picker.js';
import { SpecField } from './spec-field.js';
import { useHistory, useHistoryKeys } from './use-history.js';
import { useOrdering } from './use-ordering.js';

type Wording = Pick<ViewState, 'spec'>;

interface Props extends Wording {
  /** It is hidden, not removed, so that its history and its place in the document stay. */
  readonly isShown: boolean;
  readonly current: CurrentDocument;
  readonly onChange: (wording: Wording) => void;
}

const EXAMPLES = ['1-3, 5', 'odd', 'all except last', 'last 3', 'z-1', '1-3, evn, 0-5'];

export function PagesView({ isShown, spec, current, onChange }: Props): VNode {
  const { outline, source, opener } = current;
  const meaning = useOrdering(spec, outline, outline);
  const history = useHistory<Wording>({ spec }, onChange, outline);
  useHistoryKeys(isShown ? history : undefined);
  // The file on its way in is the one that the person now means.
  const isOpening = opener.attempt !== undefined && opener.attempt.step !== 'failed';
  const download = useDownload(isOpening ? undefined : source, meaning.selection);

  /** What was last typed or tried. The grid goes to its pages, but stays put under its own edits. */
  const written = useRef<string>(undefined);
  const edit = (text: string, isTyping?: boolean): void => {
    if (text !== spec) history.edit({ spec: text }, isTyping);
  };
  const write = (text: string, isTyping?: boolean): void => edit((written.current = text), isTyping);
  const pick = (text: string): void => {
    written.current = undefined;
    edit(text);
  };

  return (
    <div class="pages-view" hidden={!isShown}>
      <div class="entry">
        <SpecField spec={spec} options={outline} onChange={write} />
        <button type="button" class="primary" disabled={!download.start} onClick={download.start}>
          {download.isBusy ? 'Preparing…' : 'Download'}
        </button>
      </div>
      <div class="notices">
        {/* A hidden dialog would lock the page. */}
        {isShown && <OpenNotices {...opener} />}
        <div aria-live="polite">
          {!source && !opener.attempt && (
            <p class="notice">There is no file behind these pages. Open a PDF to download from it.</p>
          )}
          {download.failure !== undefined && (
            <p class="notice error">Could not write the PDF: {download.failure}.</p>
          )}
          {download.warnings?.map((warning) => (
            <p key={warning} class="notice warning">
              Downloaded. Note that {warning}.
            </p>
          ))}
        </div>
      </div>
      <Picker current={current} meaning={meaning} follows={written.current === spec} onChange={pick}>
        <div class="actions history" role="group" aria-label="History">
          <Action run={history.undo} title="Undo (Ctrl+Z)">
            <Icon name="undo" label="Undo" />
          </Action>
          <Action run={history.redo} title="Redo (Ctrl+Shift+Z)">
            <Icon name="redo" label="Redo" />
          </Action>
        </div>
        <div class={source === SAMPLE ? 'examples' : 'examples optional'} role="group" aria-label="Examples">
          <span class="quiet">Try</span>
          {EXAMPLES.map((example) => (
            <button key={example} type="button" onClick={() => write(example)}>
              <code>{example}</code>
            </button>
          ))}
        </div>
      </Picker>
    </div>
  );
}
