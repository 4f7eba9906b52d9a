import '@pages/input';
import type { PagesInput } from '@pages/input';
import type { ParseOptions } from '@pages/parser';
import type { HTMLAttributes, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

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
  /** Whether the text is only a start, which typing should replace. */
  readonly isSuggestion: boolean;
  /** The one that was last opened. */
  readonly file: File | undefined;
  readonly onChange: (spec: string, isTyping: boolean) => void;
}

export function SpecField({ spec, options, isSuggestion, file, onChange }: Props): VNode {
  const field = useRef<PagesInput>(null);
  const selectSuggestion = (): void => {
    if (isSuggestion)
      field.current!.shadowRoot!.querySelector<HTMLTextAreaElement>('[part~=input]')!.select();
  };
  /** A second click places the caret, so that `all` can be added to. */
  const wasClicked = useRef(false);
  useLayoutEffect(() => {
    wasClicked.current = false;
  }, [spec, file]);
  useLayoutEffect(() => {
    // On a touch screen, the keyboard would cover the pages.
    if (!file || !isSuggestion || matchMedia('(pointer: coarse)').matches) return;
    field.current!.focus();
    selectSuggestion();
  }, [file]);

  return (
    <>
      <label class="field-label" for="spec">
        Pages
      </label>
      <pages-input
        ref={field}
        id="spec"
        options={options}
        value={spec}
        placeholder="1-3, 5"
        onFocus={selectSuggestion}
        onMouseDown={(event) => {
          if (!isSuggestion || wasClicked.current) return;
          wasClicked.current = true;
          event.preventDefault();
          field.current!.focus();
          selectSuggestion();
        }}
        onInput={({ currentTarget, inputType }) =>
          onChange(currentTarget.value, /^(insertText|delete)/.test(inputType))
        }
      />
    </>
  );
}
