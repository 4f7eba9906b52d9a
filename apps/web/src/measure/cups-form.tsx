import type { CupsError } from '@pages/cups';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { focusNextButton } from '../focus.js';
import { countOf } from '../words.js';
import { BLANK_ROW, countCups, type CupRow } from './problem.js';

interface Props {
  readonly cups: readonly CupRow[];
  /** The first is the one that the answer shows. */
  readonly faults: readonly CupsError[];
  readonly onChange: (cups: readonly CupRow[], isTyping?: boolean) => void;
  /** Buttons for above the list. */
  readonly children: ComponentChildren;
}

const COLUMNS = ['Name', 'Low', 'High', 'Stock'] as const;
/** How many rows show at once. The style sheet cuts the next one in half. */
const ROWS_IN_VIEW = 8;

/** A size with a tolerance gives both lines, and needs the room of both. */
function isWide([, low, high]: CupRow): boolean {
  return high === '' && /±|\+\/?-/.test(low);
}

export function CupsForm({ cups, faults, onChange, children }: Props): VNode {
  const setCell = (index: number, column: number, text: string): void => {
    const row: [...CupRow] = [...cups[index]!];
    row[column] = text;
    onChange(cups.with(index, row), true);
  };
  const badCells = new Map(
    faults.flatMap((fault) =>
      typeof fault.where === 'object' ? [[`${fault.where.row} ${fault.where.column.index}`, fault]] : [],
    ),
  );

  // On a phone, an amount with a unit needs the room that the empty column would take.
  const needsNoHighs = cups.every(([, , high]) => high === '') && cups.some(([, low]) => /\p{L}/u.test(low));
  const body = useRef<HTMLTableSectionElement>(null);
  const [added, setAdded] = useState<{ row: number }>();
  useLayoutEffect(() => added && body.current!.rows[added.row]?.querySelector('input')!.focus(), [added]);

  const cell = (row: CupRow, index: number, i: number): VNode => {
    const column = COLUMNS[i]!;
    const fault = badCells.get(`${index} ${i}`);
    return (
      <td key={column} colSpan={column === 'Low' && isWide(row) ? 2 : 1}>
        <input
          aria-label={`${column} of cup ${index + 1}`}
          aria-invalid={fault && true}
          aria-describedby={fault && fault === faults[0] ? 'fault' : undefined}
          title={fault?.message}
          inputMode={column === 'Stock' ? 'numeric' : 'text'}
          placeholder={[`Cup ${index + 1}`, '', '', 'any'][i]}
          data-row={index}
          data-column={i}
          value={row[i]}
          onInput={(event) => setCell(index, i, event.currentTarget.value)}
        />
      </td>
    );
  };

  return (
    <>
      <div class="cup-count">
        <p>
          <strong id="cup-count">{countOf(countCups(cups), 'cup')}</strong>{' '}
          {cups.length > ROWS_IN_VIEW && <span class="quiet">Scroll to see all</span>}
        </p>
        {children}
      </div>
      <div class="cups">
        <table class={needsNoHighs ? 'no-highs' : undefined} aria-labelledby="cup-count">
          <thead>
            <tr>
              {COLUMNS.map((column) => (
                <th key={column} scope="col">
                  {column}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody ref={body}>
            {cups.map((row, index) => (
              <tr key={index}>
                {COLUMNS.map((column, i) => (column !== 'High' || !isWide(row)) && cell(row, index, i))}
                <td>
                  <button
                    type="button"
                    aria-label={`Remove cup ${index + 1}`}
                    onClick={(event) => {
                      if (index === cups.length - 1) focusNextButton(event.currentTarget);
                      onChange(cups.toSpliced(index, 1));
                    }}
                  >
                    ×
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <button
        type="button"
        onClick={() => {
          onChange([...cups, BLANK_ROW]);
          setAdded({ row: cups.length });
        }}
      >
        Add a cup
      </button>
    </>
  );
}
