// Pages, forms, patterns, fonts and the form's defaults may all share one resource dictionary, which then holds
// the pictures and text of dropped pages. Each gets a dictionary of just the names that it uses.
import { newDict, setEntries } from '../objects.js';
import { scanContent } from '../read/content-names.js';
import { entryOf } from '../read/reader.js';
import type { Source } from '../read/source.js';
import { Dict, Stream, type Value } from '../values.js';
import type { Selection, Sheet } from '../write/selection.js';
import { meetNeeds, type Needs, needsOfContent, type Usage, usageOf } from './resource-usage.js';

/** Makes the output prune the resources of every form, pattern and font that it comes to. */
export function filterResources(selection: Selection): void {
  const { source, output, isComplete } = selection;
  if (isComplete) return;
  output.filterResources = (owner) => {
    const draws =
      owner instanceof Stream || (source.get(owner, 'CharProcs') ?? source.get(owner, 'Contents'));
    const resources = source.require(entryOf(owner, 'Resources'));
    // Other dictionaries use the key for other things, such as the files of a 3D model.
    return draws && resources instanceof Dict ? checked(selection, usageOf(source, owner)) : resources;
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
    const appearances = source.dicts(copy, 'Annots').flatMap((annotation) => borrowedBy(source, annotation));
    const usage = meetNeeds(source, resources, [...needsOfContent(source, original), ...appearances]);
    setEntries(copy, { Resources: checked(selection, usage) });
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

function borrowedBy(source: Source, annotation: Dict): Needs[] {
  const states = (look: Value): Value[] => (look instanceof Dict ? source.items(look) : [look]);
  return source
    .items(source.dict(annotation, 'AP'))
    .flatMap(states)
    .filter((stream) => stream instanceof Stream)
    .map((stream) => usageOf(source, stream).borrowed);
}
