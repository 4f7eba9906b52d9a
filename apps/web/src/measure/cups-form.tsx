import type { VNode } from 'preact';
import { focusNextButton } from '../focus.js';
import { countOf } from '../words.js';
import { BLANK_ROW, countCups, type CupRow, type Problem } from './problem.js';

export interface ProblemProps {
  readonly problem: Problem;
  readonly onChange: (problem: Problem) => void;
}

const COLUMNS = ['Name', 'Low', 'High', 'Stock'] as const;
/** How many rows show at once. The style sheet cuts the next one in half. */
const ROWS_IN_VIEW = 8;

/** A size with a tolerance gives both lines, and needs the room of both. */
function isWide([, low, high]: CupRow): boolean {
  return high === '' && /±|\+\/?-/.test(low);
}

export function CupsForm({ problem, onChange }: ProblemProps): VNode {
  const { cups, target } = problem;
  const setCups = (rows: readonly CupRow[]): void => onChange({ cups: rows, target });
  const setCell = (index: number, column: number, text: string): void => {
    const row: [...CupRow] = [...cups[index]!];
    row[column] = text;
    setCups(cups.with(index, row));
  };

  return (
    <>
      <div class="target">
        <label>
          Target low
          <input
            value={target[0]}
            onInput={(event) => onChange({ cups, target: [event.currentTarget.value, target[1]] })}
          />
        </label>
        <label>
          Target high
          <input
            placeholder="optional"
            value={target[1]}
            onInput={(event) => onChange({ cups, target: [target[0], event.currentTarget.value] })}
          />
        </label>
      </div>
      <p class="cup-count">
        <strong id="cup-count">{countOf(countCups(cups), 'cup')}</strong>
        {cups.length > ROWS_IN_VIEW && <span class="quiet">Scroll the list to see them all</span>}
      </p>
      <div class="cups">
        <table aria-labelledby="cup-count">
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
          <tbody>
            {cups.map((row, index) => (
              <tr key={index}>
                {COLUMNS.map(
                  (column, i) =>
                    (column !== 'High' || !isWide(row)) && (
                      <td key={column} colSpan={column === 'Low' && isWide(row) ? 2 : 1}>
                        <input
                          aria-label={`${column} of cup ${index + 1}`}
                          inputMode={column === 'Stock' ? 'numeric' : 'text'}
                          placeholder={[`Cup ${index + 1}`, '', '', 'any'][i]}
                          data-row={index}
                          data-column={i}
                          value={row[i]}
                          onInput={(event) => setCell(index, i, event.currentTarget.value)}
                        />
                      </td>
                    ),
                )}
                <td>
                  <button
                    type="button"
                    aria-label={`Remove cup ${index + 1}`}
                    onClick={(event) => {
                      if (index === cups.length - 1) focusNextButton(event.currentTarget);
                      setCups(cups.toSpliced(index, 1));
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
      <button type="button" onClick={() => setCups([...cups, BLANK_ROW])}>
        Add a cup
      </button>
    </>
  );
}
