import { md5 } from '@noble/hashes/legacy';
import { fromLatin1 } from '../latin1.js';
import { newDict, setEntries } from '../objects.js';
import { pruneTriggers } from '../prune/actions.js';
import { attachAnnotations, copyAnnotations } from '../prune/annotations.js';
import { pruneAttachments } from '../prune/attachments.js';
import { copyCatalog, copyInfo, filterEverywhere } from '../prune/catalog.js';
import { findDamage, refuseDamage } from '../prune/damage.js';
import { pruneDestinations } from '../prune/destinations.js';
import { checkDynamicForm, pruneForm } from '../prune/form.js';
import { rebuildLabels } from '../prune/labels.js';
import { pruneLayers } from '../prune/layers.js';
import { pruneMetadata } from '../prune/metadata.js';
import { openAtStart } from '../prune/opening.js';
import { pruneOutline } from '../prune/outline.js';
import { pruneParts } from '../prune/parts.js';
import { prunePageResources } from '../prune/resources.js';
import { pruneScripts } from '../prune/scripts.js';
import { pruneStructure } from '../prune/structure.js';
import { pruneThreads } from '../prune/threads.js';
import type { Source } from '../read/source.js';
import type { WriteOptions } from '../types.js';
import { ByteString, Numeric, type Value } from '../values.js';
import { type PdfWarning, warning } from '../warnings.js';
import type { ByteSink } from './byte-sink.js';
import { select, type Selection, type Sheet } from './selection.js';

/** A finished file whose large streams are not yet copied. */
export interface Draft {
  readonly file: ByteSink;
  readonly warnings: PdfWarning[];
}

/** What viewers assume for a page without a size. */
const US_LETTER = [0, 0, 612, 792].map((value) => new Numeric(value));

export function draftPages(source: Source, numbers: readonly number[], options: WriteOptions): Draft {
  const { result, isWhole } = source.losses.watch(() => {
    const selection = select(source, numbers, options);
    return { selection, file: layOut(selection, options.onProgress) };
  });
  const { output, isComplete } = result.selection;
  const codes = output.warnings;
  if (source.envelope.isTruncated) codes.add('truncated');
  const isSuspect = !isWhole || codes.has('undecodable-stream') || !!source.envelope.outdated?.size;
  const damage = isSuspect ? findDamage(source, numbers, isComplete) : undefined;
  if (!isWhole || damage?.incomplete.length) codes.add('unreadable-object');
  if (damage && !options.allowDamaged) refuseDamage(source, damage);
  const pagesByCode = new Map([
    ['unreadable-object', damage?.incomplete],
    ['undecodable-stream', damage?.undecodable],
  ]);
  return { file: result.file, warnings: [...codes].map((code) => warning(code, pagesByCode.get(code))) };
}

function layOut(selection: Selection, onProgress: WriteOptions['onProgress']): ByteSink {
  const { source, output, pages, templates } = selection;
  checkDynamicForm(selection);
  if (source.store.isEncrypted && selection.options.decrypt) output.warnings.add('password-removed');
  const catalog = copyCatalog(selection);
  const tree = output.hold(
    newDict({ Type: 'Pages', Count: pages.length, Kids: pages.map(({ copy }) => copy) }),
  );
  setEntries(catalog, { Pages: tree, PageLabels: rebuildLabels(selection) });
  const finishAttachments = pruneAttachments(selection, catalog);
  pruneMetadata(selection, catalog);
  pruneScripts(selection, catalog);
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
  filterEverywhere(selection);

  const pruneSheet = (sheet: Sheet): void => {
    triggers.prune(sheet.copy);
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
  output.metadata = source.get(catalog, 'Metadata');
  output.write(catalog);
  // These depend on which objects the pages turned out to reach.
  finishStructure();
  finishLayers();
  finishAttachments();

  const trailer = newDict({ Root: catalog, Info: copyInfo(selection), ID: fileIdentifier(selection) });
  return output.finish(trailer);
}

/** The first half names the work and stays. The second names this version, and repeats for the same pages. */
function fileIdentifier({ source, pages }: Selection): Value[] | undefined {
  const [first, second] = source.list(source.trailer, 'ID');
  const isNamed = first instanceof ByteString;
  if (!isNamed && !source.store.isEncrypted) return undefined;
  // Readers want one in an encrypted file. A copy is never an object of its own, which would be encrypted.
  const permanent = new ByteString(isNamed ? String(first) : '<>');
  const version = second instanceof ByteString ? second : permanent;
  const seed = fromLatin1(`${String(version)} ${pages.map(({ index }) => index).join()}`);
  return [permanent, ByteString.of(md5(seed))];
}
