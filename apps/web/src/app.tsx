import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { followLink } from './follow-link.js';
import { toHash, type Link, type ViewState } from './link.js';
import { MeasureView } from './measure/measure-view.js';
import { PagesView } from './pages/pages-view.js';
import { DocumentBar } from './pdf/document-bar.js';
import { useDocument } from './pdf/use-document.js';

const VIEWS = [
  ['pages', 'Select'],
  ['measure', 'Measure'],
] as const;

function writeLink(hash: string): void {
  try {
    if (location.hash !== hash) history.replaceState(null, '', hash);
  } catch {
    // Browsers ration these calls. The caller tries again once typing has paused.
  }
}

export function App({ start }: { readonly start: Link }): VNode {
  const [{ state, damaged }, setLink] = useState(start);
  const update = (change: Partial<ViewState>): void =>
    setLink((link) => ({ state: { ...link.state, ...change }, damaged: [] }));
  const current = useDocument(state, update);

  useLayoutEffect(() => {
    let latest: Promise<Link> | undefined;
    const follow = (): void => {
      const following = (latest = followLink());
      void following.then((link) => following === latest && setLink(link));
    };
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  // At once, not after the next paint: a reload must not lose the last keystroke.
  useLayoutEffect(() => {
    // A damaged link stays in the address bar, where it can still be mended.
    if (damaged.length > 0) return undefined;
    const hash = toHash(state);
    writeLink(hash);
    const retry = setTimeout(writeLink, 1000, hash);
    return () => clearTimeout(retry);
  }, [state, damaged]);

  return (
    <>
      <header class="top">
        <h1>pages</h1>
        {state.view === 'pages' && <DocumentBar {...current} />}
        <nav class="switch" aria-label="Views">
          {VIEWS.map(([view, name]) => (
            <button
              key={view}
              type="button"
              aria-current={state.view === view ? 'page' : undefined}
              onClick={() => update({ view })}
            >
              {name}
            </button>
          ))}
        </nav>
      </header>
      <main class={`for-${state.view}`}>
        {damaged.length > 0 && (
          <p class="notice error" role="alert">
            Part of this link could not be read ({damaged.join(', ')}), so{' '}
            {damaged.join() === 'lang' ? 'English' : 'an example'} stands in for it.
          </p>
        )}
        <PagesView
          isShown={state.view === 'pages'}
          spec={state.spec}
          language={state.language}
          current={current}
          onChange={update}
        />
        {state.view === 'measure' && (
          <MeasureView problem={state.problem} onChange={(problem) => update({ problem })} />
        )}
      </main>
    </>
  );
}
