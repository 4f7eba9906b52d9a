// The state of the app, kept in step with the address bar. Each view and the preview have an entry in the browser's
// history, so Back returns from them. It moves only between those, and leaves the file, the spec and the cups as they
// are, unless it goes to another link.

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { preferredOf, type Language } from './language/languages.js';
import { loadLanguage } from './language/load.js';
import { fromHash, toHash, type Link, type ViewState } from './link.js';

/** The following of one link. It outlasts a reload. */
interface Visit {
  readonly id: number;
  /** The spec that the link came with. */
  readonly spec: string;
}

/** What the history holds beside an address. */
interface Entry {
  readonly visit: Visit;
  readonly view: ViewState['view'];
  readonly isPreviewing: boolean;
}

export interface Place extends Link, Omit<Entry, 'view'> {
  /** The link's language, while English stands in for it. */
  readonly awaited: Language | undefined;
}

export interface Navigation extends Place {
  readonly update: (change: Partial<ViewState>) => void;
  readonly setPreviewing: (isPreviewing: boolean) => void;
}

/** Null where the address was typed or followed. */
function currentEntry(): Entry | null {
  return history.state as Entry | null;
}

/** The place that the address asks for, once its language is at hand or overdue. */
export async function arrive(): Promise<Place> {
  const { state, damaged } = fromHash(location.hash, preferredOf(navigator.languages));
  const visit = currentEntry()?.visit ?? { id: Math.random(), spec: state.spec };
  const place = { state, damaged, visit, isPreviewing: false, awaited: undefined };
  if (await loadLanguage(state.language)) return place;
  return { ...place, state: { ...state, language: 'en' }, awaited: state.language };
}

function record({ state, damaged, awaited, visit, isPreviewing }: Place): void {
  const [entry, before] = [{ visit, view: state.view, isPreviewing }, currentEntry()];
  const isStep = before !== null && (before.view !== state.view || (isPreviewing && !before.isPreviewing));
  // A link that was not read whole stays in the address bar, where it can still be mended.
  const address =
    damaged.length > 0 ? location.href : toHash({ ...state, language: awaited ?? state.language });
  try {
    history[isStep ? 'pushState' : 'replaceState'](entry satisfies Entry, '', address);
  } catch {
    // Browsers ration these calls. The caller tries again once typing has paused.
  }
}

/** What a link lacks holds until an edit, and the language that it waits for until the spec is written anew. */
function changed(place: Place, change: Partial<ViewState>): Place {
  const state = { ...place.state, ...change };
  const isEdit = Object.keys(change).some((key) => key !== 'view');
  const isReworded = state.spec !== place.state.spec || 'language' in change;
  return {
    ...place,
    state,
    damaged: isEdit ? [] : place.damaged,
    awaited: isReworded ? undefined : place.awaited,
  };
}

export function useNavigation(start: Place): Navigation {
  const [place, setPlace] = useState(start);
  const latest = useRef(place);
  latest.current = place;
  /** What the app is waiting for, with an address that is not that of `place`. */
  const pending = useRef<'preview-left' | Promise<Place>>(undefined);

  useLayoutEffect(() => {
    const onMove = (): void => {
      const [entry, now] = [currentEntry(), latest.current];
      const wasAsked = pending.current === 'preview-left';
      pending.current = undefined;
      if (entry?.visit.id === now.visit.id) {
        const moved = { state: { ...now.state, view: entry.view }, isPreviewing: entry.isPreviewing };
        setPlace((last) => ({ ...last, ...(wasAsked ? {} : moved) }));
        return;
      }
      const arriving = (pending.current = arrive());
      void arriving.then((next) => {
        if (pending.current !== arriving) return;
        pending.current = undefined;
        setPlace(next);
      });
    };
    addEventListener('popstate', onMove);
    return () => removeEventListener('popstate', onMove);
  }, []);

  // At once, not after the next paint: a reload must not lose the last keystroke.
  useLayoutEffect(() => {
    const write = (): void => {
      if (!pending.current) record(place);
    };
    write();
    const retry = setTimeout(write, 1000);
    return () => clearTimeout(retry);
  }, [place]);

  const { awaited } = place;
  useLayoutEffect(() => {
    if (!awaited) return;
    void loadLanguage(awaited, Infinity).then((isLoaded) => {
      if (!isLoaded || latest.current.awaited !== awaited) return;
      setPlace((last) => ({ ...last, state: { ...last.state, language: awaited }, awaited: undefined }));
    });
  }, [awaited]);

  return {
    ...place,
    update: (change) => setPlace((last) => changed(last, change)),
    setPreviewing(isPreviewing) {
      // Otherwise each look at a page would cost one more Back.
      if (!isPreviewing && !pending.current && currentEntry()?.isPreviewing) {
        pending.current = 'preview-left';
        history.back();
      }
      setPlace((last) => ({ ...last, isPreviewing }));
    },
  };
}
