import { joinRange } from '@pages/cups';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  readonly target: string;
  readonly isBad: boolean;
  readonly onChange: (target: string, isTyping: boolean) => void;
}

export function TargetField({ target, isBad, onChange }: Props): VNode {
  const [wasRefused, setRefused] = useState(false);
  // Left to the browser, the cells 100 and 110 would run together.
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain').trim() ?? '';
    const [low = '', high, more] = text.split(/[\t\r\n]+/);
    if (high === undefined) return;
    event.preventDefault();
    const isRange = more === undefined && /\d/.test(low) && /\d/.test(high);
    setRefused(!isRange);
    if (isRange) onChange(joinRange(low, high), false);
  };

  return (
    <div class="target">
      <label for="target">Target</label>
      <input
        id="target"
        autocomplete="off"
        placeholder="250 ml, 200-210 or 9±0.5"
        value={target}
        aria-invalid={isBad}
        onInput={({ currentTarget }) => {
          setRefused(false);
          onChange(currentTarget.value, true);
        }}
        onPaste={onPaste}
        onBlur={() => setRefused(false)}
      />
      {wasRefused && (
        <p class="notice warning" role="alert">
          The target takes one amount, or a low and a high. Paste a table among the cups.
        </p>
      )}
    </div>
  );
}
