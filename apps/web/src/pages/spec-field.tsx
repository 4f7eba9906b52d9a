import '@pages/input';
import type { PagesInput } from '@pages/input';
import type { ParseOptions } from '@pages/parser';
import type { HTMLAttributes, VNode } from 'preact';

declare module 'preact' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Preact looks for elements nowhere else.
  namespace JSX {
    interface IntrinsicElements {
      'pages-input': HTMLAttributes<PagesInput> &
        Pick<PagesInput, 'value' | 'options'> & { placeholder: string };
    }
  }
}

interface Props {
  readonly spec: string;
  readonly options: ParseOptions;
  readonly onChange: (spec: string, isTyping: boolean) => void;
}

export function SpecField({ spec, options, onChange }: Props): VNode {
  return (
    <>
      <label class="field-label" for="spec">
        Pages
      </label>
      <pages-input
        id="spec"
        options={options}
        value={spec}
        placeholder="1-3, 5"
        onInput={({ currentTarget, inputType }) =>
          onChange(currentTarget.value, /^(insertText|delete)/.test(inputType))
        }
      />
    </>
  );
}
