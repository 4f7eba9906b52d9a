import type { PageSelection } from '@pages/parser';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { connect } from '../connect.js';
import { useLatest } from '../use-latest.js';
import { countOf } from '../words.js';
import type { DialectsApi, Spelling } from './dialects.worker.js';

const MAX_SHOWN = 120;

const worker = connect<DialectsApi>(
  () => new Worker(new URL('./dialects.worker.ts', import.meta.url), { type: 'module' }),
);

async function spell(selection: PageSelection | undefined): Promise<Spelling[]> {
  return selection ? worker((api) => api.spell(selection.toString())) : [];
}

export function DialectList({ selection }: { readonly selection: PageSelection | undefined }): VNode {
  const { output = [], failure, isStale } = useLatest(selection, spell);
  const [status, setStatus] = useState('');
  useEffect(() => setStatus(''), [selection]);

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
    <section class="card dialects" aria-busy={isStale}>
      <h2>In other tools</h2>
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
