import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useDrop } from '../use-drop.js';
import { messageOf } from '../words.js';
import { EncodingChoice, FIRST_ENCODING } from './encoding-choice.js';
import type * as Loader from './load-table.js';
import type { CupRow } from './problem.js';

interface Props {
  readonly cups: readonly CupRow[];
  readonly report: Loader.Report | undefined;
  /** The rows of `cups` that are marked now. */
  readonly badRows: ReadonlySet<CupRow | undefined>;
  readonly onLoaded: (loaded: Loader.Loaded) => void;
  /** Of the report. */
  readonly onDismiss: () => void;
}

type Notice =
  | { readonly kind: 'failed'; readonly message: string }
  | { readonly kind: 'undecoded'; readonly message: string; readonly file: File }
  | { readonly kind: 'asking'; readonly loaded: Loader.Loaded };

/** Of a table's doubts or faults. */
const MAX_SHOWN = 3;

function placeOf(target: EventTarget | null): Loader.Place | undefined {
  const { row, column } = target instanceof HTMLElement ? target.dataset : ({} as DOMStringMap);
  return row === undefined ? undefined : { row: Number(row), column: Number(column) };
}

/** Opens a table that is chosen, or dropped or pasted anywhere on the page. One that cannot be read leaves the form as it was. */
export function TableLoader(props: Props): VNode {
  const { cups, report, badRows, onDismiss } = props;
  const [notice, setNotice] = useState<Notice>();
  const [encoding, setEncoding] = useState<string>(FIRST_ENCODING);
  const picker = useRef<HTMLInputElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  // Reading takes a moment, in which the form may change.
  const latest = useRef(props);
  latest.current = props;

  // A refusal or a question is out of date once the cups have changed in another way.
  useLayoutEffect(() => setNotice(undefined), [cups]);

  const accept = (loaded: Loader.Loaded): void => {
    setNotice(undefined);
    latest.current.onLoaded(loaded);
  };
  const load = (
    read: (loader: typeof Loader) => Loader.Loaded | Promise<Loader.Loaded>,
    file?: File,
  ): void => {
    import('./load-table.js')
      .then(read)
      .then((loaded) => (loaded.doubts.length > 0 ? setNotice({ kind: 'asking', loaded }) : accept(loaded)))
      .catch((error: unknown) => {
        const message = messageOf(error);
        const isUndecoded = file && error instanceof Error && error.name === 'NotText';
        setNotice(isUndecoded ? { kind: 'undecoded', message, file } : { kind: 'failed', message });
      });
  };
  const open = (file: File | undefined, label?: string): void =>
    file && load(({ fromFile }) => fromFile(file, label), file);
  const isOver = useDrop(open, true);

  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => {
      if (event.target instanceof Element && event.target.closest('.target')) return;
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const file = event.clipboardData?.files[0];
      // A spreadsheet puts a picture of the cells beside their text. One cell is for the field that has the focus.
      if (/[\t\r\n]/.test(text.trim())) {
        const place = placeOf(event.target);
        load(({ fromPaste }) => fromPaste(text, latest.current.cups, place));
      } else if (file && (text === '' || text.endsWith(file.name))) open(file);
      else return;
      event.preventDefault();
    };
    addEventListener('paste', onPaste, true);
    return () => removeEventListener('paste', onPaste, true);
  }, []);

  /** A button of the notice, which goes with it. */
  const choice = (label: string, act?: () => void): VNode => (
    <button
      type="button"
      onClick={() => {
        opener.current!.focus();
        setNotice(undefined);
        act?.();
      }}
    >
      {label}
    </button>
  );
  const lines = (texts: readonly string[]): VNode => (
    <div>
      {texts.map((text) => (
        <p key={text}>{text}</p>
      ))}
    </div>
  );
  // An edit makes a new row, of which the table has nothing to say.
  const faults = report?.faults.filter(({ row }) => badRows.has(row)).map(({ message }) => message) ?? [];
  const toMend = faults.length > 0 ? `, with ${faults.length} to mend` : '';

  return (
    <div class="table-loader">
      <button ref={opener} type="button" onClick={() => picker.current!.click()}>
        Open a table
      </button>
      <span class="quiet">or drop or paste one: CSV, cells or Markdown</span>
      <input
        ref={picker}
        type="file"
        accept=".csv,.tsv,.txt,.md,text/*"
        hidden
        onChange={(event) => {
          open(event.currentTarget.files?.[0]);
          // Otherwise the same file, mended, could not be chosen again.
          event.currentTarget.value = '';
        }}
      />
      <div class="table-messages" aria-live="polite">
        {notice?.kind === 'failed' && (
          <div class="notice error" role="alert">
            {lines([notice.message])}
            {choice('Dismiss')}
          </div>
        )}
        {notice?.kind === 'undecoded' && (
          <div class="notice error" role="alert">
            {lines([
              `${notice.message}. Save a spreadsheet or document as CSV first, or choose the file's encoding.`,
            ])}
            <EncodingChoice encoding={encoding} onChange={setEncoding} />
            {choice('Open', () => open(notice.file, encoding))}
            {choice('Cancel')}
          </div>
        )}
        {notice?.kind === 'asking' && (
          <div class="notice warning" role="alert">
            {lines(notice.loaded.doubts.slice(0, MAX_SHOWN))}
            {choice('Open it anyway', () => accept(notice.loaded))}
            {choice('Cancel')}
          </div>
        )}
        {report && !notice && (
          <div class={report.warnings.length + faults.length > 0 ? 'notice warning' : 'notice'}>
            {lines([`${report.done}${toMend}.`, ...report.warnings, ...faults.slice(0, MAX_SHOWN)])}
            {choice('Dismiss', onDismiss)}
          </div>
        )}
      </div>
      {isOver && <div class="drop-hint">Drop the table to open it</div>}
    </div>
  );
}
