import { parsePages } from '@pages/parser';
import { useRef } from 'preact/hooks';
import { SAMPLE_SPEC, type Outline, type ViewState } from '../link.js';
import { specOfAll } from '../spec-of.js';
import { SAMPLE, type Source } from './source.js';
import { useOpenPdf, type PdfOpener } from './use-open-pdf.js';

/** What the pages are chosen from: the sample, a file, or a blank document of some length. */
export interface CurrentDocument {
  readonly outline: Outline;
  /** Undefined for a blank document. */
  readonly source: Source | undefined;
  readonly opener: PdfOpener;
  /** Undefined goes back to the sample. */
  readonly setOutline: (outline: Outline | undefined) => void;
}

/** `linkedSpec` is the spec that the link came with. */
export function useDocument(
  state: ViewState,
  linkedSpec: string,
  update: (change: Partial<ViewState>) => void,
): CurrentDocument {
  // A file takes time to open, and the spec may be edited meanwhile.
  const latest = useRef(state);
  latest.current = state;

  const setOutline = (outline: Outline | undefined): void => {
    const { spec, outline: before } = latest.current;
    // Nobody asked for the sample's spec, unless it came in a link to a document that it suits.
    const givesWay = outline && spec === SAMPLE_SPEC && (!before || !parsePages(spec, outline).ok);
    update({ outline, spec: givesWay ? specOfAll(outline) : spec });
  };
  // This runs as of the moment when the file was chosen, and so does `state`.
  const opener = useOpenPdf((outline) => {
    const wasTriedOnSample = !state.outline && state.spec !== linkedSpec;
    if (wasTriedOnSample && latest.current.spec === state.spec) update({ outline, spec: specOfAll(outline) });
    else setOutline(outline);
  });
  // A new page count, or a new link, leaves the file behind.
  const file = opener.file?.outline === state.outline ? opener.file : undefined;
  return {
    outline: state.outline ?? SAMPLE.outline,
    source: state.outline ? file : SAMPLE,
    opener,
    setOutline,
  };
}
