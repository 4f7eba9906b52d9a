// Pages, forms, patterns, fonts and the form's defaults may all share one resource dictionary, which then holds
// the pictures and text of dropped pages. Each gets a dictionary of just the names that it uses.
import { newDict, setEntries } from '../objects.js';
import { scanContent } from '../read/content-names.js';
import { entryOf } from '../read/reader.js';
import { Dict } from '../values.js';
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

/** Makes the output prune the resources of every form, pattern and font that it comes to. */
export function filterResources(selection: Selection): void {
  const { source, output, isComplete } = selection;
  if (isComplete) return;
  output.filterResources = (owner) => {
    const resources = source.require(entryOf(owner, 'Resources'));
    const draws = resources instanceof Dict && drawsWithResources(source, owner);
    return draws ? checked(selection, usageOf(source, owner)) : resources;
  };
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

/** The form's `/DR`, with what the kept fields and annotations name in `/DA` or borrow for their appearance. */
export function pruneDefaultResources(
  selection: Selection,
  form: Dict,
  users: readonly Dict[],
): Dict | undefined {
  const { source, isComplete } = selection;
  const resources = source.dict(form, 'DR');
  if (!resources || isComplete) return resources;
  const needs = [form, ...users].flatMap((user): Needs[] => {
    const operators = source.string(user, 'DA');
    const names = operators && scanContent(operators.bytes());
    return names ? [names, ...borrowedBy(source, user)] : borrowedBy(source, user);
  });
  const usage = meetNeeds(source, resources, needs);
  if (usage.isExact) setEntries(usage.resources!, { Encoding: source.get(resources, 'Encoding') });
  return checked(selection, usage);
}

function checked({ output }: Selection, usage: Usage): Dict | undefined {
  if (!usage.isExact) output.warnings.add('undecodable-stream');
  return usage.resources;
}
