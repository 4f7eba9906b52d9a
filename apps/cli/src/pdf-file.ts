import type { Pdf } from '@pages/pdf';
import { MAX_FILE_BYTES, MAX_OUTPUT_PAGES } from '@pages/pdf/limits';
import { Option } from 'commander';
import { nameOf, readBytes } from './io/read.js';
import { warn } from './io/terminal.js';
import { codeOf, UserError } from './user-error.js';

export interface PasswordFlag {
  readonly password?: string;
}

export function passwordOption(): Option {
  return new Option('--password <text>', "the PDF's password").env('PAGES_PASSWORD');
}

/** Runs PDF code, and names the file in whatever it refuses. */
async function onPdf<T>(path: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof Error) || error.name !== 'PdfError') throw error;
    const code = codeOf(error)!;
    const advice = code === 'password-needed' ? '; give it with --password or PAGES_PASSWORD' : '';
    throw new UserError(code, `${nameOf(path)}: ${error.message}${advice}`);
  }
}

/** An open PDF, and the warnings that writing from it has given so far, each once. */
export class PdfFile {
  readonly warnings = new Map<string, string>();

  private constructor(
    private readonly path: string,
    readonly pdf: Pdf,
  ) {}

  static async open(path: string, { password }: PasswordFlag): Promise<PdfFile> {
    const bytes = readBytes(path, MAX_FILE_BYTES);
    // Loaded only here: it takes longer than the whole of `pages check`.
    const { openPdf } = await import('@pages/pdf');
    return new PdfFile(path, await onPdf(path, () => openPdf(bytes, { password })));
  }

  async write(
    pages: Iterable<number>,
    onProgress?: (done: number, total: number) => void,
  ): Promise<Uint8Array> {
    const { bytes, warnings } = await onPdf(this.path, () =>
      this.pdf.write(pages, onProgress ? { onProgress } : {}),
    );
    for (const { code, message } of warnings) this.warnings.set(code, message);
    return bytes;
  }

  printWarnings(): void {
    this.warnings.forEach((message) => warn(message));
  }

  warningsAsJson(): { code: string; message: string }[] {
    return Array.from(this.warnings, ([code, message]) => ({ code, message }));
  }
}

export function checkOutputPages(count: number): void {
  if (count === 0)
    throw new UserError('selects-nothing', 'no pages are selected, and a PDF needs at least one');
  if (count > MAX_OUTPUT_PAGES)
    throw new UserError(
      'too-large',
      `${count} pages are past the limit of ${MAX_OUTPUT_PAGES} for one command`,
    );
}
