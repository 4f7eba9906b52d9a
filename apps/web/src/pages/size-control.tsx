import type { VNode } from 'preact';

/** The least width of a cell, in pixels. */
const SIZES = [84, 105, 130, 160, 200, 250, 320, 420, 600, 900];

export function usualSize(): number {
  return innerWidth < 1000 ? 160 : 200;
}

interface Props {
  readonly size: number;
  readonly onChange: (size: number) => void;
}

export function SizeControl({ size, onChange }: Props): VNode {
  // Past the first size that leaves one page to a row, nothing would change.
  const steps = SIZES.filter((step, i) => step <= size || (SIZES[i - 1] ?? 0) * 2 <= innerWidth);
  return (
    <label class="size">
      Size
      <input
        type="range"
        min={0}
        max={steps.length - 1}
        value={steps.indexOf(size)}
        aria-valuetext={`${size} pixels`}
        onInput={({ currentTarget }) => onChange(steps[currentTarget.valueAsNumber]!)}
      />
    </label>
  );
}
