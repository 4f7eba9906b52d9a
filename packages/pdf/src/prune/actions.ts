import { copyDict, type Entries, newDict, setEntries, unlessEmpty } from '../objects.js';
import { sequenceOf } from '../read/action-steps.js';
import { pagesOf } from '../read/page-tree.js';
import type { Source } from '../read/source.js';
import { decodeText } from '../read/text.js';
import { ByteString, Dict, List, Name, NULL, Numeric, type Value } from '../values.js';
import type { Selection } from '../write/selection.js';
import { opensDroppedFile } from './attachments.js';
import { keptDestination, keptStructureDestination, pageOfDestination } from './destinations.js';
import { pageOfPart } from './parts.js';
import { findThread } from './threads.js';

/** Where each kind of action names the annotations or fields that it works on. */
const TARGET_KEYS = new Map<string | undefined, string>([
  ['Hide', 'T'],
  ['ResetForm', 'Fields'],
  ['SubmitForm', 'Fields'],
  ['Rendition', 'AN'],
  ['Movie', 'Annotation'],
  ['GoTo3DView', 'TA'],
  ['RichMediaExecute', 'TA'],
]);

/** In a form action's flags: the fields listed are the ones to leave out. */
const EXCLUDE = 1;

const UNCHANGED: Entries = {};

const TRIGGER_KEYS = ['Dest', 'A', 'AA', 'OpenAction'];

/** The named actions that show an end of the document, with the place of that page as `at` takes it. */
const ENDS = new Map<string | undefined, number>([
  ['FirstPage', 0],
  ['LastPage', -1],
]);

export interface Triggers {
  /** Removes from a copy's destination and actions whatever aims at something dropped. */
  prune(holder: Dict): void;
}

/** The page that an outline entry shows, if any. */
export function pageOfTrigger(source: Source, holder: Dict): Value | undefined {
  const steps = sequenceOf(source, source.dict(holder, 'A'));
  const stepOf = (kind: string): Dict | undefined => steps.find((step) => source.name(step, 'S') === kind);
  const goTo = stepOf('GoTo');
  const destination = source.get(holder, 'Dest') ?? source.get(goTo, 'D') ?? source.get(goTo, 'SD');
  const end = steps.map((step) => endOf(source, step)).find((place) => place !== undefined);
  return (
    pageOfDestination(source, destination) ??
    pageOfPart(source, source.dict(stepOf('GoToDp'), 'Dp')) ??
    (end === undefined ? undefined : pagesOf(source).at(end)!.dict)
  );
}

/** Makes an outline entry for the first or last page follow that page, if the output has another in its place. */
export function followEnds({ source, pages }: Selection, entry: Dict): void {
  const movedPage = (step: Dict): Dict | undefined => {
    const end = endOf(source, step);
    if (end === undefined) return undefined;
    const page = pagesOf(source).at(end)!.dict;
    return page === pages.at(end)!.original ? undefined : page;
  };
  const steps = sequenceOf(source, source.dict(entry, 'A'));
  if (!steps.some(movedPage)) return;
  const followed = steps.map((step) => {
    const page = movedPage(step);
    return page ? newDict({ S: 'GoTo', D: [page, new Name('XYZ'), NULL, NULL, NULL] }) : step;
  });
  setEntries(entry, { A: chained(followed) });
}

function endOf(source: Source, step: Dict): number | undefined {
  return source.name(step, 'S') === 'Named' ? ENDS.get(source.name(step, 'N')) : undefined;
}

/** `fieldNames` holds the full names of the kept form fields. */
export function pruneTriggers(selection: Selection, fieldNames: ReadonlySet<string>): Triggers {
  const { source, output } = selection;
  const pruned = new Map<Dict, Dict | undefined>();

  const survives = (target: Value): boolean =>
    target instanceof ByteString
      ? selection.isComplete || fieldNames.has(decodeText(target))
      : !!output.copyOf(target);

  /** The changes that one step needs, or undefined if nothing is left for it to do. */
  const changesTo = (step: Dict): Entries | undefined => {
    const kind = source.name(step, 'S');
    if (kind === 'GoTo') {
      const [plain, structural] = [source.get(step, 'D'), source.get(step, 'SD')];
      const D = keptDestination(selection, plain ?? structural);
      const SD = keptStructureDestination(selection, structural);
      return D && (D === plain && SD === structural ? UNCHANGED : { D, SD });
    }
    if (kind === 'GoToDp') return output.copyOf(source.get(step, 'Dp')) && UNCHANGED;
    if (opensDroppedFile(selection, step)) return undefined;
    if (kind === 'Thread' && !source.get(step, 'F')) {
      const thread = findThread(source, source.get(step, 'D'));
      const bead = source.get(step, 'B');
      return output.copyOf(thread) && { D: thread, B: bead instanceof Numeric ? undefined : bead };
    }
    const key = TARGET_KEYS.get(kind);
    const targets = key ? source.list(step, key) : [];
    if (!key || targets.every(survives)) return UNCHANGED;
    const kept = targets.filter(survives);
    const excludes = key === 'Fields' && ((source.number(step, 'Flags') ?? 0) & EXCLUDE) !== 0;
    return kept.length > 0 || excludes ? { [key]: kept } : undefined;
  };

  const pruneAction = (action: Value | undefined): Dict | undefined => {
    if (!(action instanceof Dict)) return undefined;
    // Most links have one step that stays as it is. A manual has tens of thousands, so they are not copied.
    const alone = action.has('Next') ? undefined : changesTo(action);
    if (alone === UNCHANGED) return action;
    if (!pruned.has(action)) {
      const steps = sequenceOf(source, action).flatMap((step) => {
        const changes = changesTo(step);
        return changes ? [copyDict(step, changes)] : [];
      });
      const first = chained(steps);
      if (first && action.objectNumber !== undefined) output.add(first);
      pruned.set(action, first);
    }
    return pruned.get(action);
  };

  const pruneEvents = (events: Value | undefined): Dict | undefined => {
    const kept = newDict();
    for (const [event, action] of events instanceof Dict ? events.entries() : []) {
      const remaining = pruneAction(source.resolve(action));
      if (remaining) kept.set(event, remaining);
    }
    return kept.size > 0 ? kept : undefined;
  };

  const pruneTrigger = (key: string, value: Value | undefined): Value | undefined => {
    if (key === 'AA') return pruneEvents(value);
    if (key === 'Dest' || value instanceof List) return keptDestination(selection, value);
    if (value instanceof Dict) return pruneAction(value);
    // A movie annotation's /A may be a plain flag.
    return key === 'A' ? value : keptDestination(selection, value);
  };

  return {
    prune(holder) {
      for (const key of TRIGGER_KEYS) {
        if (!holder.has(key)) continue;
        const kept = pruneTrigger(key, source.resolve(holder.get(key)));
        if (kept) holder.set(key, kept);
        else holder.delete(key);
      }
    },
  };
}

/** An action that runs just these steps, whatever followed each before. */
export function chained(steps: readonly Dict[]): Dict | undefined {
  const [first, ...rest] = steps.map((step) => copyDict(step, { Next: undefined }));
  return first && setEntries(first, { Next: unlessEmpty(rest) });
}
