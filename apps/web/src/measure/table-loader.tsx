import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useDrop } from '../use-drop.js';
import { messageOf } from '../words.js';
import type { ProblemProps } from './cups-form.js';
import type * as Loader from './load-table.js';
import type { CupRow } from './problem.js';

type Notice =
  | { readonly kind: 'failed'; readonly message: string }
  | { readonly kind: 'asking'; readonly loaded: Loader.Loaded }
  | { readonly kind: 'loaded'; readonly loaded: Loader.Loaded; readonly before: readonly CupRow[] };

function placeOf(target: EventTarget | null): Loader.Place | undefined {
  const { row, column } = target instanceof HTMLElement ? target.dataset : ({} as DOMStringMap);
  return row === undefined ? undefined : { row: Number(row), column: Number(column) };
}

/** Opens a table that is chosen, or dropped or pasted anywhere on the page. A bad one leaves the form as it was. */
export function TableLoader(props: ProblemProps): VNode {
  const [notice, setNotice] = useState<Notice>();
  const picker = useRef<HTMLInputElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  // Reading takes a moment, in which the form may change.
  const latest = useRef(props);
  latest.current = props;

  const setCups = (cups: readonly CupRow[]): void =>
    latest.current.onChange({ ...latest.current.problem, cups });
  const accept = (loaded: Loader.Loaded): void => {
    setNotice({ kind: 'loaded', loaded, before: latest.current.problem.cups });
    setCups(loaded.cups);
  };
  const load = (read: (loader: typeof Loader) => Loader.Loaded | Promise<Loader.Loaded>): void => {
    import('./load-table.js')
      .then(read)
      .then((loaded) => (loaded.doubts.length > 0 ? setNotice({ kind: 'asking', loaded }) : accept(loaded)))
      .catch((error: unknown) => setNotice({ kind: 'failed', message: messageOf(error) }));
  };
  const open = (file: File | undefined): void => file && load(({ fromFile }) => fromFile(file));
  const isOver = useDrop(open, true);

  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const file = event.clipboardData?.files[0];
      // A spreadsheet puts a picture of the cells beside their text. One cell is for the field that has the focus.
      if (/[\t\r\n]/.test(text.trim())) {
        const place = placeOf(event.target);
        load(({ fromPaste }) => fromPaste(text, latest.current.problem.cups, place));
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
        {notice?.kind === 'asking' && (
          <div class="notice warning" role="alert">
            {lines(notice.loaded.doubts.slice(0, 3))}
            {choice('Open it anyway', () => accept(notice.loaded))}
            {choice('Cancel')}
          </div>
        )}
        {/* Once the cups have been edited, undoing would lose the edits. */}
        {notice?.kind === 'loaded' && notice.loaded.cups === props.problem.cups && (
          <div class={notice.loaded.notes.length > 1 ? 'notice warning' : 'notice'}>
            {lines(notice.loaded.notes)}
            {choice('Undo', () => setCups(notice.before))}
          </div>
        )}
      </div>
      {isOver && <div class="drop-hint">Drop the table to open it</div>}
    </div>
  );
}
