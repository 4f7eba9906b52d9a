import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { HistoryButtons } from '../history-buttons.js';
import { Icon } from '../icon.js';
import { LanguageSwitch } from '../language/language-switch.js';
import { COMMON_EXAMPLES, LANGUAGES, type Language } from '../language/languages.js';
import { localeOf } from '../language/load.js';
import { respell } from '../language/respell.js';
import type { ViewState } from '../link.js';
import { DownloadDialog } from '../pdf/download-dialog.js';
import { OpenNotices } from '../pdf/open-notices.js';
import { SAMPLE } from '../pdf/source.js';
import type { CurrentDocument } from '../pdf/use-document.js';
import { useDownload } from '../pdf/use-download.js';
import { Picker, type PreviewState } from './picker.js';
import { SpecField } from './spec-field.js';
import { useHistory, useHistoryKeys } from '../use-history.js';
import { useHeldHeight } from './use-held-height.js';
import { useOrdering } from './use-ordering.js';

type Wording = Pick<ViewState, 'spec' | 'language'>;

interface Props extends Wording {
  /** It is hidden, not removed, so that its history and its place in the document stay. */
  readonly isShown: boolean;
  readonly current: CurrentDocument;
  readonly preview: PreviewState;
  readonly onChange: (wording: Wording) => void;
}

export function PagesView({ isShown, spec, language, current, preview, onChange }: Props): VNode {
  const { outline, source, opener } = current;
  const options = useMemo(() => ({ ...outline, locale: localeOf(language) }), [outline, language]);
  const meaning = useOrdering(spec, options, outline);
  const history = useHistory<Wording>({ spec, language }, onChange, outline);
  useHistoryKeys(isShown ? history : undefined);
  // The file on its way in, or just refused, is the one that the person now means.
  const download = useDownload(opener.attempt ? undefined : source, meaning.selection);

  /** What was last typed or tried. The grid goes to its pages, but stays put under its own edits. */
  const written = useRef<string>(undefined);
  const edit = (text: string, isTyping?: boolean): void => {
    if (text !== spec) history.edit({ spec: text, language }, isTyping);
  };
  const write = (text: string, isTyping?: boolean): void => edit((written.current = text), isTyping);
  const pick = (text: string): void => {
    written.current = undefined;
    edit(text);
  };

  const [failed, setFailed] = useState<{ missing: Language }>();
  const translate = (next: Language): void => {
    setFailed(undefined);
    history.edit({ spec: respell(spec, options, { ...outline, locale: localeOf(next) }), language: next });
  };

  const isBusy = download.percent !== undefined;
  const entry = useRef<HTMLFormElement>(null);
  useHeldHeight(entry);

  const tools = (
    <>
      <HistoryButtons {...history} />
      <div class={source === SAMPLE ? 'examples' : 'examples optional'} role="group" aria-label="Examples">
        <span class="quiet">Try</span>
        {[...LANGUAGES[language].examples, ...COMMON_EXAMPLES].map((example) => (
          <button key={example} type="button" onClick={() => write(example)}>
            <code lang={language}>{example}</code>
          </button>
        ))}
      </div>
    </>
  );
  return (
    <div class="pages-view" hidden={!isShown}>
      <Picker
        {...{ current, spec, meaning, preview, tools }}
        follows={written.current === spec}
        onChange={pick}
      >
        <form ref={entry} class="entry" onSubmit={(event) => event.preventDefault()}>
          <SpecField
            spec={spec}
            options={options}
            isSuggestion={spec === 'all' && written.current !== spec}
            file={opener.file?.file}
            onChange={write}
          />
          <LanguageSwitch
            language={language}
            onChange={translate}
            onFailed={(missing) => setFailed({ missing })}
          />
          <button class="primary" disabled={!download.start} aria-busy={isBusy} onClick={download.start}>
            {isBusy ? <span class="spinner" /> : <Icon name="download" />}
            <span class="wide-only">Download</span>
            {isBusy && <progress max={100} value={download.percent} aria-hidden="true" />}
          </button>
        </form>
        <div class="notices">
          {/* A hidden dialog would lock the page. */}
          {isShown && <OpenNotices {...current} />}
          {isShown && download.question && (
            <DownloadDialog question={download.question} onUnlock={opener.unlock} />
          )}
          <div aria-live="polite">
            {!source && !opener.attempt && (
              <p class="notice">There is no file behind these pages. Open a PDF to download from it.</p>
            )}
            {failed && (
              <p class="notice error">
                {LANGUAGES[failed.missing].name} did not load. Choose it again, or reload the page.
              </p>
            )}
            {download.failure && (
              <p class="notice error">
                <span>
                  Could not download from <bdi>{download.failure.name}</bdi>: {download.failure.reason}.
                </span>
              </p>
            )}
            {opener.isUnlocked && source === opener.file && (
              <p class="notice">The attachments are unlocked, so a download can keep them.</p>
            )}
          </div>
        </div>
      </Picker>
    </div>
  );
}
