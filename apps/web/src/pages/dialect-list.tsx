import type { PageSelection } from '@pages/parser';
import type { RefObject, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { connect } from '../connect.js';
import { Icon } from '../icon.js';
import { useLatest } from '../use-latest.js';
import { countOf } from '../words.js';
import type { DialectsApi, Spelling } from './dialects.worker.js';

interface Props {
  readonly selection: PageSelection | undefined;
  /** It gets the focus back. */
  readonly opener: RefObject<HTMLElement | null>;
  readonly onClose: () => void;
}

const MAX_SHOWN = 120;

const worker = connect<DialectsApi>(
  () => new Worker(new URL('./dialects.worker.ts', import.meta.url), { type: 'module' }),
);

async function spell(selection: PageSelection | undefined): Promise<Spelling[]> {
  return selection ? worker((api) => api.spell(selection.toString())) : [];
}

export function DialectList({ selection, opener, onClose }: Props): VNode {
  const { output = [], failure, isStale } = useLatest(selection, spell);
  const [status, setStatus] = useState('');
  useEffect(() => setStatus(''), [selection]);

  const panel = useRef<HTMLElement>(null);
  const close = (): void => {
    // Someone who has gone back to typing keeps their place.
    if (panel.current!.contains(document.activeElement)) opener.current!.focus();
    onClose();
  };
  useLayoutEffect(() => {
    panel.current!.focus();
    const onKeyDown = ({ key, isComposing }: KeyboardEvent): void => {
      if (key === 'Escape' && !isComposing && !document.querySelector('dialog[open]')) close();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  const copy = async (tool: string, text: string): Promise<void> => {
    // What is on show for a moment after a keystroke is not what was typed.
    if (isStale) return;
    try {
      await navigator.clipboard.writeText(text);
      setStatus(`Copied for ${tool}.`);
    } catch {
      setStatus('The browser did not allow copying. Select the text instead.');
    }
  };

  return (
    <section
      ref={panel}
      class="card dialects"
      tabIndex={-1}
      aria-labelledby="dialects-title"
      aria-busy={isStale}
    >
      <header>
        <h2 id="dialects-title">In other tools</h2>
        <button type="button" class="plain" onClick={close}>
          <Icon name="close" label="Close the list" />
        </button>
      </header>
      {!selection && <p class="quiet">Each tool's spelling appears here once the spec is valid.</p>}
      {failure !== undefined && <p class="notice error">These could not be written: {failure}</p>}
      <dl>
        {output.map((spelling) => (
          <div key={spelling.tool}>
            <dt>{spelling.tool}</dt>
            {'refusal' in spelling ? (
              <dd class="quiet">{spelling.refusal}</dd>
            ) : (
              <dd>
                <code>
                  {spelling.text.slice(0, MAX_SHOWN)}
                  {spelling.text.length > MAX_SHOWN && `… (${countOf(spelling.text.length, 'character')})`}
                </code>
                <button
                  type="button"
                  aria-label={`Copy for ${spelling.tool}`}
                  onClick={() => void copy(spelling.tool, spelling.text)}
                >
                  Copy
                </button>
              </dd>
            )}
          </div>
        ))}
      </dl>
      <p class="quiet" role="status">
        {status}
      </p>
    </section>
  );
}
