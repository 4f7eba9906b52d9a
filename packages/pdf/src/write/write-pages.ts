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
import { ByteString, Numeric, type Value } from '../values.js';
import { type PdfWarning, warning } from '../warnings.js';
import { select, type Selection, type Sheet } from './selection.js';

export interface WriteOptions {
  /** Called after each page of the output. */
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface WriteResult {
  bytes: Uint8Array;
  /** Each code at most once. */
  warnings: PdfWarning[];
}

/** What viewers assume for a page without a size. */
const US_LETTER = [0, 0, 612, 792].map((value) => new Numeric(value));

export function writePages(source: Source, numbers: Iterable<number>, options: WriteOptions): WriteResult {
  const selection = select(source, numbers);
  const { output, pages, templates } = selection;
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
    options.onProgress?.(i + 1, pages.length);
  });
  output.write(tree);
  output.write(catalog);
  // These two depend on which objects the pages turned out to reach.
  finishStructure();
  finishLayers();

  const info = source.dict(source.trailer, 'Info');
  const trailer = newDict({ Root: catalog, Info: info && output.add(info), ID: fileIdentifier(selection) });
  const bytes = output.finish(trailer);
  return { bytes, warnings: [...output.warnings].map(warning) };
}

/** The first half names the work and stays. The second names this version, and repeats for the same pages. */
function fileIdentifier({ source, pages }: Selection): Value[] | undefined {
  const [permanent, version = permanent] = source.list(source.trailer, 'ID');
  if (!(permanent instanceof ByteString)) return undefined;
  const seed = fromLatin1(`${String(version)} ${pages.map(({ index }) => index).join()}`);
  return [permanent, ByteString.of(md5(seed))];
}
