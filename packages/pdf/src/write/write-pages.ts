import { md5 } from '@noble/hashes/legacy';
import { fromLatin1 } from '../latin1.js';
import { newDict, setEntries } from '../objects.js';
import { pruneTriggers } from '../prune/actions.js';
import { attachAnnotations, copyAnnotations } from '../prune/annotations.js';
import { dropLockedFiles } from '../prune/attachments.js';
import { copyCatalog, dropPageExtras } from '../prune/catalog.js';
import { pruneDestinations } from '../prune/destinations.js';
import { checkDynamicForm, pruneForm } from '../prune/form.js';
import { rebuildLabels } from '../prune/labels.js';
import { pruneLayers } from '../prune/layers.js';
import { openAtStart } from '../prune/opening.js';
import { pruneOutline } from '../prune/outline.js';
import { pruneParts } from '../prune/parts.js';
import { filterResources, prunePageResources } from '../prune/resources.js';
import { pruneStructure } from '../prune/structure.js';
import { pruneThreads } from '../prune/threads.js';
import type { Source } from '../read/source.js';
import type { WriteOptions, WriteResult } from '../types.js';
import { ByteString, Numeric, type Value } from '../values.js';
import { type PdfWarningCode, warning } from '../warnings.js';
import type { ByteSink } from './byte-sink.js';
import { select, type Selection, type Sheet } from './selection.js';

/** A finished file whose large streams are not yet copied. */
export interface Draft {
  readonly file: ByteSink;
  readonly warnings: Set<PdfWarningCode>;
}

/** What viewers assume for a page without a size. */
const US_LETTER = [0, 0, 612, 792].map((value) => new Numeric(value));

export function draftPages(
  source: Source,
  numbers: readonly number[],
  onProgress?: WriteOptions['onProgress'],
): Draft {
  const { result, isWhole } = source.losses.watch(() => layOut(select(source, numbers), onProgress));
  if (source.envelope.isTruncated) result.warnings.add('truncated');
  if (!isWhole) result.warnings.add('unreadable-object');
  return result;
}

export function resultOf({ file, warnings }: Draft): WriteResult {
  return { bytes: file.toBytes(), warnings: [...warnings].map(warning) };
}

function layOut(selection: Selection, onProgress: WriteOptions['onProgress']): Draft {
  const { source, output, pages, templates } = selection;
  checkDynamicForm(selection);
  if (source.store.isEncrypted) output.warnings.add('password-removed');
  const catalog = copyCatalog(selection);
  const tree = output.hold(
    newDict({ Type: 'Pages', Count: pages.length, Kids: pages.map(({ copy }) => copy) }),
  );
  setEntries(catalog, { Pages: tree, PageLabels: rebuildLabels(selection) });
  dropLockedFiles(selection, catalog);
  openAtStart(selection, catalog);

  // An action survives if its target does, so everything that can be a target is settled first.
  const annotations = copyAnnotations(selection);
  const form = pruneForm(selection, catalog, annotations);
  pruneThreads(selection, catalog);
  pruneParts(selection, catalog);
  const triggers = pruneTriggers(selection, form.names);
  for (const holder of [catalog, ...form.fields]) triggers.prune(holder);
  attachAnnotations(selection, annotations, triggers);
  pruneDestinations(selection, catalog);
  pruneOutline(selection, catalog, triggers);
  const finishStructure = pruneStructure(selection, catalog);
  const finishLayers = pruneLayers(selection, catalog);
  filterResources(selection);

  const pruneSheet = (sheet: Sheet): void => {
    triggers.prune(sheet.copy);
    dropPageExtras(selection, sheet);
    prunePageResources(selection, sheet);
  };
  templates.forEach(pruneSheet);
  pages.forEach((page, i) => {
    pruneSheet(page);
    setEntries(page.copy, { Type: 'Page', Parent: tree });
    if (!source.get(page.copy, 'MediaBox')) setEntries(page.copy, { MediaBox: US_LETTER });
    output.write(page.copy);
    onProgress?.(i + 1, pages.length);
  });
  output.write(tree);
  output.write(catalog);
  // These two depend on which objects the pages turned out to reach.
  finishStructure();
  finishLayers();

  const info = source.dict(source.trailer, 'Info');
  const trailer = newDict({ Root: catalog, Info: info && output.add(info), ID: fileIdentifier(selection) });
  return { file: output.finish(trailer), warnings: output.warnings };
}

/** The first half names the work and stays. The second names this version, and repeats for the same pages. */
function fileIdentifier({ source, pages }: Selection): Value[] | undefined {
  const [permanent, second] = source.list(source.trailer, 'ID');
  if (!(permanent instanceof ByteString)) return undefined;
  const version = second instanceof ByteString ? second : permanent;
  const seed = fromLatin1(`${String(version)} ${pages.map(({ index }) => index).join()}`);
  return [permanent, ByteString.of(md5(seed))];
}
