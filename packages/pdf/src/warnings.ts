import { namePages } from './page-list.js';

export type PdfWarningCode =
  | 'password-removed'
  | 'signature-voided'
  | 'usage-rights-removed'
  | 'attachments-left-out'
  | 'attachment-locked'
  | 'accessibility-claim-removed'
  | 'xfa-dropped'
  | 'undecodable-stream'
  | 'unreadable-object'
  | 'truncated'
  | 'part-too-large';

const MESSAGES: Record<PdfWarningCode, string> = {
  'password-removed': 'the input is encrypted, but the output has no password or restrictions',
  'signature-voided': 'the input is digitally signed, and the signature does not carry over to the output',
  'usage-rights-removed':
    'the input enables extra features in Adobe Reader, and these usage rights do not carry over to the output',
  'attachments-left-out': "the document's attachments were left out, since they may tell of other pages",
  'attachment-locked': 'attachments that need a password were left out; give the password to keep them',
  'accessibility-claim-removed':
    'a repeated page is not tagged, so the output no longer claims to meet an accessibility standard such as PDF/UA',
  'xfa-dropped': 'the XFA form was dropped; ordinary form fields were kept',
  'undecodable-stream':
    'a content stream could not be decoded, so all the images and fonts that it lists were kept',
  'unreadable-object': 'part of the input is damaged or missing, and was left out',
  truncated: 'the input is cut off, so some of its content or its latest changes may be missing',
  'part-too-large': 'the page is over the size limit even in a part of its own',
};

/** Something that is wrong with the input, or that the output lost or may still hold. The message is one line for a user. */
export interface PdfWarning {
  code: PdfWarningCode;
  message: string;
  /** The pages of the input that it concerns, ascending, if it is about certain pages. The message names them. */
  pages?: readonly number[];
}

export function warning(code: PdfWarningCode, pages: readonly number[] = []): PdfWarning {
  if (pages.length === 0) return { code, message: MESSAGES[code] };
  return { code, message: `${namePages(pages)}: ${MESSAGES[code]}`, pages };
}
