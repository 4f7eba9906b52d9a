// A button field's `/Opt` has an export value for each kid, and the kids' states are then named by those places:
// `/0`, `/1` and so on. Both must change together, or the field's value changes.
import { copyDict, newDict, setEntries } from '../objects.js';
import type { Source } from '../read/source.js';
import { Dict, List, Name, NULL, type Value } from '../values.js';
import type { Field } from './field-tree.js';

const OFF = 'Off';
const STATE_KEYS = ['AS', 'V', 'DV'];

/** A kid of the output's field. */
export interface Button {
  readonly field: Field;
  readonly copy: Dict;
}

/** Fits the export values and the states in `copy` and its `kids` to the kids that are left. */
export function matchOptions(source: Source, field: Field, copy: Dict, kids: readonly Button[]): void {
  const options = source.get(field.dict, 'Opt');
  if (!(options instanceof List) || typeOf(source, field) !== 'Btn') return;
  const originals = source.dicts(field.dict, 'Kids');
  if (kids.length === originals.length && kids.every((kid, i) => kid.field.dict === originals[i])) return;
  const placeOf = (state: string): number =>
    /^(0|[1-9]\d*)$/.test(state) && Number(state) < options.items.length ? Number(state) : -1;
  const isNumbered = originals.every((kid) => statesOf(source, kid).every((state) => placeOf(state) >= 0));
  /** Buttons that share a state, and so turn on together, go on sharing one. */
  const renamed = new Map<string, string>();
  const values = kids.map((kid, i): Value => {
    const [state] = isNumbered ? statesOf(source, kid.copy) : [];
    if (state !== undefined && !renamed.has(state)) renamed.set(state, String(i));
    return options.items[state === undefined ? kid.field.place : placeOf(state)] ?? NULL;
  });
  setEntries(copy, { Opt: values });
  if (!isNumbered) return;
  // Without appearances, a kid's state is its place.
  kids.forEach(({ field: { place } }, i) => {
    const state = String(place);
    if (!renamed.has(state)) renamed.set(state, String(i));
  });
  // A value that names a dropped button would now name another one.
  const rename = (state: string): string => renamed.get(state) ?? (placeOf(state) < 0 ? state : OFF);
  for (const member of familyOf(source, copy)) renameStates(source, member, rename);
}

function typeOf(source: Source, field: Field): string | undefined {
  let type = source.name(field.dict, 'FT');
  for (let above = field.parent; above && !type; above = above.parent) type = source.name(above.dict, 'FT');
  return type;
}

/** A field and all that is under it. */
function familyOf(source: Source, field: Dict): Set<Dict> {
  const family = new Set([field]);
  for (const member of family) for (const kid of source.dicts(member, 'Kids')) family.add(kid);
  return family;
}

/** The states other than off that a button has an appearance for. */
function statesOf(source: Source, button: Dict): string[] {
  return [...familyOf(source, button)]
    .flatMap((widget) => source.dict(source.dict(widget, 'AP'), 'N')?.entries() ?? [])
    .map(([state]) => state)
    .filter((state) => state !== OFF);
}

function renameStates(source: Source, copy: Dict, rename: (state: string) => string): void {
  for (const key of STATE_KEYS) {
    const state = source.name(copy, key);
    if (state !== undefined) copy.set(key, new Name(rename(state)));
  }
  const appearances = source.dict(copy, 'AP');
  if (!appearances) return;
  const changed = copyDict(appearances);
  for (const [kind, entry] of appearances.entries()) {
    const looks = source.resolve(entry);
    if (!(looks instanceof Dict)) continue;
    const states = newDict();
    for (const [state, look] of looks.entries()) {
      if (state === OFF || rename(state) !== OFF) states.set(rename(state), look);
    }
    changed.set(kind, states);
  }
  setEntries(copy, { AP: changed });
}
