// What a person should know before a download, found without reading the pages' images.

import type { Attachment, ContentOptions, Pdf, PdfStream, PdfWarning, PdfWarningCode } from '@pages/pdf';
import { PdfError } from '@pages/pdf';
import { countOf, sentenceOf, sizeOf } from '../words.js';

export interface Concern {
  readonly text: string;
  /** What the person can do about it: set an option, or give the password of the attachments. */
  readonly remedy?: keyof ContentOptions | 'password';
  /** There is no download without the remedy. */
  readonly isBar?: true;
}

export interface Review {
  readonly concerns: readonly Concern[];
  /** Undefined while a concern bars the download. */
  readonly output: PdfStream | undefined;
}

const MAX_NAMED = 5;

const ENCRYPTED: Concern = {
  text: 'The file is encrypted. The download will have the same passwords and restrictions.',
  remedy: 'decrypt',
};
const LOCKED: Concern = { text: 'The attachments need a password.', remedy: 'password', isBar: true };

/** The library's words for these tell of a file that is already written. Null is for what was asked for. */
const FORETOLD: Partial<Record<PdfWarningCode, Concern | null>> = {
  'attachment-locked': {
    text: 'A file in a comment needs a password, and will be left out without it.',
    remedy: 'password',
  },
  'xfa-dropped': { text: 'The XFA form will be left out. Ordinary form fields stay.' },
  'unreadable-object': { text: 'A damaged part of the file will be left out. These pages do not need it.' },
  'password-removed': null,
};

function nameOf({ name, size }: Attachment): string {
  // The marks keep a name that runs from right to left from turning its neighbours round.
  return `\u2068${name.replace(/\p{C}/gu, '').slice(0, 80) || 'unnamed'}\u2069 (${sizeOf(size)})`;
}

function attachmentsOf(pdf: Pdf): Concern {
  const all = pdf.attachments();
  const names = all.slice(0, MAX_NAMED).map(nameOf).join(', ') + (all.length > MAX_NAMED ? ', …' : '');
  const portfolio = pdf.isPortfolio ? 'This is a portfolio, whose pages are only a cover. ' : '';
  return {
    text: `${portfolio}${countOf(all.length, 'attachment')} may tell of other pages, and will be left out: ${names}.`,
    remedy: 'keepAttachments',
  };
}

function concernOf({ code, message }: PdfWarning): Concern | Concern[] {
  // This one is told with its option.
  if (code === 'attachments-left-out') return [];
  const foretold = FORETOLD[code];
  return foretold === null ? [] : (foretold ?? { text: sentenceOf(message) });
}

/** Rejects where no option or password would help. */
export async function review(pdf: Pdf, pages: Iterable<number>, options: ContentOptions): Promise<Review> {
  let bar: Concern | undefined;
  const attempt = async (allowDamaged: boolean): Promise<PdfStream | undefined> => {
    try {
      return await pdf.stream(pages, { ...options, allowDamaged });
    } catch (error) {
      if (!(error instanceof PdfError)) throw error;
      if (error.code === 'password-needed') return void (bar = LOCKED);
      if (error.code !== 'damaged' || allowDamaged) throw error;
      bar = { text: sentenceOf(error.message), remedy: 'allowDamaged', isBar: true };
      return attempt(true);
    }
  };
  const output = await attempt(options.allowDamaged ?? false);
  const warnings = output?.warnings ?? [];
  const dropsAttachments = warnings.some(({ code }) => code === 'attachments-left-out');
  // Damage that bars the download is told once, with its option.
  const isDamageTold = !!bar || !!options.allowDamaged;
  const concerns = [
    bar ?? [],
    dropsAttachments ? attachmentsOf(pdf) : [],
    pdf.isEncrypted ? ENCRYPTED : [],
    warnings.filter(({ pages }) => !pages || !isDamageTold).flatMap(concernOf),
  ].flat();
  return { concerns, output: bar ? undefined : output };
}
