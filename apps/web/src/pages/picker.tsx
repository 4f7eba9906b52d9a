import { pageRange } from '@pages/core';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon } from '../icon.js';
import type { Outline } from '../link.js';
import type { CurrentDocument } from '../pdf/use-document.js';
import { usePictures } from '../pdf/use-pictures.js';
import { Action } from '../action.js';
import { specOfAll } from '../spec-of.js';
import { moveBlock, removeBlock, type Arrangement } from './arranging.js';
import { DialectList } from './dialect-list.js';
import { DocumentGrid, type Anchor } from './document-grid.js';
import { Preview } from './preview.js';
import { ResultGrid } from './result-grid.js';
import { SizeControl, usualSize } from './size-control.js';
import { useCursor, type Tab } from './use-cursor.js';
import { cursorAt, startPosition } from './use-grid.js';
import type { Meaning } from './use-ordering.js';

/** It is kept with the browser's history, so that Back closes the preview. */
export interface PreviewState {
  readonly isPreviewing: boolean;
  readonly setPreviewing: (isPreviewing: boolean) => void;
}

interface Props {
  readonly current: CurrentDocument;
  readonly preview: PreviewState;
  readonly spec: string;
  readonly meaning: Meaning;
  /** Whether the last edit was made outside the grids, which must then show the pages that it names. */
  readonly follows: boolean;
  readonly onChange: (spec: string) => void;
  /** The rest of the toolbar. */
  readonly tools: ComponentChildren;
  /** Its height changes, so it goes between the toolbar and the grid, where it pushes no button away. */
  readonly children: ComponentChildren;
}

const HELP = {
  document: 'Click or Space picks a page, and Shift a range. P previews. Your files stay in this tab.',
  result: 'Drag a page, or press Alt and an arrow. Shift marks several. Delete removes.',
  mistake: 'Pages can be picked here again once the spec is valid.',
};

/** The two grids, with the tools round them. */
export function Picker({
  current,
  preview,
  spec,
  meaning,
  follows,
  tools,
  children,
  ...props
}: Props): VNode {
  const { outline, source } = current;
  const { isPreviewing, setPreviewing } = preview;
  const { ordering, hasMistake } = meaning;
  const { selection } = ordering;
  const [tab, setTab] = useState<Tab>('document');
  const [size, setSize] = useState(usualSize);
  const [showsDialects, setShowsDialects] = useState(false);
  const toolsButton = useRef<HTMLButtonElement>(null);
  const [news, setNews] = useState('');
  const { cursor, onCursor, onArranged } = useCursor(tab, { spec, ordering, outline, follows });
  const [positions] = useState({ document: startPosition(), result: startPosition() });
  const { pictures, shape, failure } = usePictures(source?.painter);

  const counts = { document: outline.pageCount, result: selection.length };
  // A count that took only the room it needs would shift the buttons that change it.
  const countWidth = outline.pageCount.toLocaleString('en-US').length;
  const page = tab === 'document' ? cursor.active : selection.at(cursor.active - 1);
  useLayoutEffect(() => {
    if (page === undefined && isPreviewing) setPreviewing(false);
  }, [page, isPreviewing]);

  // An anchor holds only for the spec that it left, so typing and Undo end it too.
  const [held, setHeld] = useState<{ anchor: Anchor | null; spec: string; outline: Outline }>();
  const anchor = held?.spec === spec && held.outline === outline ? held.anchor : undefined;
  const onAnchor = (next: Anchor, picked?: string): void => {
    if (picked !== undefined) props.onChange(picked);
    setHeld({ anchor: next, spec: picked ?? spec, outline });
  };
  const change = (next: string): void => {
    setHeld({ anchor: null, spec: next, outline });
    props.onChange(next);
  };
  const onChange = hasMistake ? undefined : change;

  const onPreview = (): void => setPreviewing(true);
  const onArrange = (arrangement: Arrangement | undefined): void => {
    if (!onChange || !arrangement || cursor.marksNothing) return;
    onChange(arrangement.spec);
    onArranged(arrangement);
    setNews(arrangement.news);
    // The grid goes with its last page, and would take the focus with it.
    if (arrangement.spec === '') document.getElementById('show-document')!.focus();
  };
  const set = (make: () => string): (() => void) | undefined => onChange && (() => onChange(make()));
  const arrange = (make: () => Arrangement | undefined): (() => void) | undefined =>
    onChange && selection.length > 0 && !cursor.marksNothing ? () => onArrange(make()) : undefined;
  const [scale, position] = [{ size, shape }, positions[tab]];
  const grid = { outline, ordering, pictures, scale, cursor, position, onCursor, onChange, onPreview };

  return (
    <>
      <div class="tools">
        <div class="switch" role="group" aria-label="Show">
          {(['document', 'result'] as const).map((name) => (
            <button
              key={name}
              id={`show-${name}`}
              type="button"
              aria-pressed={tab === name}
              onClick={() => setTab(name)}
            >
              {name === 'document' ? 'Document' : 'Result'}{' '}
              <small style={{ minWidth: `${countWidth}ch` }}>{counts[name].toLocaleString('en-US')}</small>
            </button>
          ))}
        </div>
        {tab === 'document' ? (
          <div class="actions" role="group" aria-label="Select">
            {/* These two owe nothing to the text, so they are also a way out of a mistake. */}
            <Action run={() => change(specOfAll(outline))}>All</Action>
            <Action run={() => change('')}>None</Action>
            <Action run={set(() => ordering.inverted())}>Invert</Action>
          </div>
        ) : (
          <div class="actions" role="group" aria-label="Arrange">
            <span class="quiet optional">Move</span>
            <Action run={arrange(() => moveBlock(ordering, cursor, -1))} title="Move earlier (Alt+←)">
              <Icon name="previous" label="Move earlier" />
            </Action>
            <Action run={arrange(() => moveBlock(ordering, cursor, 1))} title="Move later (Alt+→)">
              <Icon name="next" label="Move later" />
            </Action>
            <Action run={arrange(() => removeBlock(ordering, cursor))}>Remove</Action>
          </div>
        )}
        {tools}
      </div>
      {children}
      <div class="desk">
        {tab === 'document' && <DocumentGrid {...grid} anchor={anchor} onAnchor={onAnchor} />}
        {tab === 'result' && page !== undefined && <ResultGrid {...grid} onArrange={onArrange} />}
        {page === undefined && <p class="nothing">No pages are selected yet.</p>}
        {showsDialects && (
          <DialectList
            selection={meaning.selection}
            opener={toolsButton}
            onClose={() => setShowsDialects(false)}
          />
        )}
      </div>
      <div class="notices" aria-live="polite">
        {failure !== undefined && (
          <p class="notice warning">
            Some pages have no preview: {failure.replace(/\.$/, '')}. They can still be selected.
          </p>
        )}
      </div>
      <div class="status-bar">
        <p id="grid-help" class="quiet">
          {HELP[hasMistake ? 'mistake' : tab]}
        </p>
        <SizeControl size={size} onChange={setSize} />
        <Action run={page === undefined ? undefined : onPreview}>
          <Icon name="zoom" /> Preview
        </Action>
        <button
          ref={toolsButton}
          type="button"
          class="plain"
          aria-expanded={showsDialects}
          onClick={() => setShowsDialects(!showsDialects)}
        >
          Other tools
        </button>
        <p class="spoken" role="status">
          {news}
        </p>
      </div>
      {isPreviewing && page !== undefined && (
        <Preview
          {...{ page, outline, pictures, shape }}
          cell={cursor.active}
          count={counts[tab]}
          onCell={(cell) => onCursor(cursorAt(cell))}
          choice={
            tab === 'document'
              ? {
                  isSelected: selection.has(page),
                  toggle: set(() =>
                    selection.has(page) ? ordering.without(pageRange(page, page)) : ordering.with(page, page),
                  ),
                }
              : undefined
          }
          onClose={() => setPreviewing(false)}
        />
      )}
    </>
  );
}
