// Pages, forms, patterns, fonts and the form's defaults may all share one resource dictionary, which then holds
// the pictures and text of dropped pages. Each gets a dictionary of just the names that it uses.
import { newDict, setEntries } from '../objects.js';
import { addName, type ResourceNames, scanContent } from '../read/content-names.js';
import { entryOf } from '../read/reader.js';
import { Dict, type Stream, type Value } from '../values.js';
import type { Selection, Sheet } from '../write/selection.js';
import {
  borrowedBy,
  drawsWithResources,
  meetNeeds,
  type Needs,
  type Usage,
  usageOf,
  usageOfPage,
} from './resource-usage.js';

/** The resources to write for a form, a pattern or a Type 3 font. A page has been given its own before. */
export function prunedResources(selection: Selection, owner: Dict | Stream): Value | undefined {
  const { source, output } = selection;
  const resources = source.require(entryOf(owner, 'Resources'));
  const draws = resources instanceof Dict && !output.isAdded(owner) && drawsWithResources(source, owner);
  return draws ? checked(selection, usageOf(source, owner)) : resources;
}

export function prunePageResources(selection: Selection, { original, copy, isRepeat }: Sheet): void {
  const { source, output, isComplete } = selection;
  const resources = source.dict(copy, 'Resources');
  if (!resources) {
    setEntries(copy, { Resources: newDict() });
  } else if (isRepeat) {
    setEntries(copy, { Resources: output.add(source.dict(output.copyOf(original), 'Resources')!) });
  } else if (!isComplete) {
    setEntries(copy, { Resources: checked(selection, usageOfPage(source, copy, resources)) });
  }
}

/**
 * Leaves in each `/DR` what the kept fields and annotations name in `/DA` or borrow for their appearance. It is the
 * form that should have one, but some writers give one to every field.
 */
export function pruneDefaultResources(selection: Selection, copies: readonly Dict[]): void {
  const { source, output, isComplete } = selection;
  const holders = copies.filter((copy) => source.dict(copy, 'DR'));
  if (isComplete || holders.length === 0) return;
  const needs = mergedNeeds(
    copies.flatMap((user): Needs[] => {
      const operators = source.string(user, 'DA');
      const names = operators && scanContent(operators.bytes());
      return names ? [names, ...borrowedBy(source, user)] : borrowedBy(source, user);
    }),
  );
  const pruned = new Map<Dict, Dict>();
  for (const holder of holders) {
    const resources = source.dict(holder, 'DR')!;
    if (!pruned.has(resources)) {
      const usage = meetNeeds(source, resources, [needs]);
      if (usage.isExact) setEntries(usage.resources!, { Encoding: source.get(resources, 'Encoding') });
      pruned.set(resources, checked(selection, usage)!);
    } else {
      output.add(pruned.get(resources)!);
    }
    setEntries(holder, { DR: pruned.get(resources) });
  }
}

function mergedNeeds(all: readonly Needs[]): Needs {
  const merged: ResourceNames = new Map();
  for (const needs of new Set(all)) {
    if (needs === 'unknown') return needs;
    for (const [category, names] of needs) for (const name of names) addName(merged, category, name);
  }
  return merged;
}

function checked({ output }: Selection, usage: Usage): Dict | undefined {
  if (!usage.isExact) output.warnings.add('undecodable-stream');
  return usage.resources;
}
