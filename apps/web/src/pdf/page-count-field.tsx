import { MAX_PAGE } from '@pages/parser';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';

interface Props {
  readonly pageCount: number;
  readonly onChange: (pageCount: number) => void;
}

function isCount(text: string): boolean {
  return /^\s*\d+\s*$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_PAGE;
}

export function PageCountField({ pageCount, onChange }: Props): VNode {
  const [text, setText] = useState(`${pageCount}`);
  useEffect(() => setText((typed) => (Number(typed) === pageCount ? typed : `${pageCount}`)), [pageCount]);
  return (
    <div class="count">
      <label for="count">Page count</label>
      <input
        id="count"
        data-own-undo
        inputMode="numeric"
        autocomplete="off"
        value={text}
        aria-invalid={!isCount(text)}
        aria-describedby="count-problem"
        onInput={({ currentTarget: { value } }) => {
          setText(value);
          if (isCount(value)) onChange(Number(value));
        }}
      />
      <span id="count-problem" class="problem" aria-live="polite">
        {!isCount(text) && `Give 1 to ${MAX_PAGE}.`}
      </span>
    </div>
  );
}
