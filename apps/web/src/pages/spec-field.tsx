import { applyFixes, type Diagnostic } from '@pages/parser';
import type { ComponentChild, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';

interface Props {
  readonly spec: string;
  readonly diagnostics: readonly Diagnostic[];
  /** Shown while nothing is wrong. */
  readonly summary: string | undefined;
  readonly onChange: (spec: string) => void;
}

const MAX_LISTED = 5;

function underlined(text: string, diagnostics: readonly Diagnostic[]): ComponentChild[] {
  const parts: ComponentChild[] = [];
  let copied = 0;
  for (const { start, end, severity } of diagnostics) {
    if (start < copied) continue;
    parts.push(text.slice(copied, start), <mark class={severity}>{text.slice(start, end)}</mark>);
    copied = end;
  }
  // The space keeps a last empty line from collapsing.
  return [...parts, `${text.slice(copied)} `];
}

/** A text area over a copy of its text, which carries the underlines and gives both their height. */
export function SpecField({ spec, diagnostics, summary, onChange }: Props): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  // Half-composed text from an input method is shown, but not checked.
  const [composing, setComposing] = useState<string>();
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const listed = [...errors, ...diagnostics.filter(({ severity }) => severity === 'warning')].slice(
    0,
    MAX_LISTED,
  );

  const repair = (diagnostic: Diagnostic): void => {
    onChange(applyFixes(spec, [diagnostic], { warnings: true }));
    field.current?.focus();
  };
  const commit = (text: string): void => {
    setComposing(undefined);
    onChange(text);
  };

  return (
    <>
      <label class="field-label" for="spec">
        Pages
      </label>
      <div class={errors.length > 0 ? 'spec invalid' : 'spec'}>
        <div class="spec-copy" aria-hidden="true">
          {composing === undefined ? underlined(spec, diagnostics) : `${composing} `}
        </div>
        <textarea
          id="spec"
          ref={field}
          rows={1}
          value={composing ?? spec}
          placeholder="1-3, 5"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          aria-invalid={errors.length > 0}
          aria-describedby="spec-messages"
          onInput={(event) => (event.isComposing ? setComposing : commit)(event.currentTarget.value)}
          onCompositionEnd={(event) => commit(event.currentTarget.value)}
        />
      </div>
      <div id="spec-messages" class="messages" aria-live="polite">
        {summary !== undefined && <p class="summary">{summary}</p>}
        {listed.map((diagnostic) => (
          <p key={`${diagnostic.code} ${diagnostic.start}`} class={`notice ${diagnostic.severity}`}>
            <span>{diagnostic.message}</span>
            {diagnostic.fix && (
              <button type="button" onClick={() => repair(diagnostic)}>
                Change to <code>{diagnostic.fix.replacement}</code>
              </button>
            )}
          </p>
        ))}
        {diagnostics.length > MAX_LISTED && <p class="quiet">The underlines show more.</p>}
      </div>
    </>
  );
}
