import type { VNode } from 'preact';
import { LANGUAGES } from './language/languages.js';
import { MeasureView } from './measure/measure-view.js';
import { PagesView } from './pages/pages-view.js';
import { DocumentBar } from './pdf/document-bar.js';
import { useDocument } from './pdf/use-document.js';
import { useNavigation, type Place } from './use-navigation.js';

const VIEWS = [
  ['pages', 'Select'],
  ['measure', 'Measure'],
] as const;

/** What is done without one parameter of a link, where that is not to show an example. */
const STAND_INS: Record<string, string> = { lang: 'English stands in for it', target: 'it is left blank' };

export function App({ start }: { readonly start: Place }): VNode {
  const { state, damaged, awaited, visit, isPreviewing, setPreviewing, update } = useNavigation(start);
  const current = useDocument(state, visit.spec, update);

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
            Part of this link is missing or could not be read ({damaged.join(', ')}), so{' '}
            {STAND_INS[damaged.join()] ?? 'an example stands in for it'}.
          </p>
        )}
        {awaited && (
          <p class="notice warning" role="alert">
            {LANGUAGES[awaited].name} has not loaded, so English stands in for it.
          </p>
        )}
        <PagesView
          isShown={state.view === 'pages'}
          spec={state.spec}
          language={state.language}
          current={current}
          preview={{ isPreviewing, setPreviewing }}
          onChange={update}
        />
        <MeasureView
          key={visit.id}
          isShown={state.view === 'measure'}
          problem={state.problem}
          onChange={(problem) => update({ problem })}
        />
      </main>
    </>
  );
}
