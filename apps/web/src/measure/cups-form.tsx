import type { VNode } from 'preact';
import { focusNextButton } from '../focus.js';
import type { CupRow, Problem } from './problem.js';

export interface ProblemProps {
  readonly problem: Problem;
  readonly onChange: (problem: Problem) => void;
}

const COLUMNS = ['Name', 'Low', 'High', 'Stock'] as const;
const PLACEHOLDERS = ['', '', '', 'any'] as const;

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
            inputMode="decimal"
            value={target[0]}
            onInput={(event) => onChange({ cups, target: [event.currentTarget.value, target[1]] })}
          />
        </label>
        <label>
          Target high
          <input
            inputMode="decimal"
            value={target[1]}
            onInput={(event) => onChange({ cups, target: [target[0], event.currentTarget.value] })}
          />
        </label>
      </div>
      <div class="cups">
        <table>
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
                {COLUMNS.map((column, i) => (
                  <td key={column}>
                    <input
                      aria-label={`${column} of cup ${index + 1}`}
                      inputMode={i === 0 ? 'text' : 'decimal'}
                      placeholder={PLACEHOLDERS[i]}
                      value={row[i]}
                      onInput={(event) => setCell(index, i, event.currentTarget.value)}
                    />
                  </td>
                ))}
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
      <button type="button" onClick={() => setCups([...cups, ['', '', '', '']])}>
        Add a cup
      </button>
    </>
  );
}
