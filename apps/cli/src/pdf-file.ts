import type {
  Attachment,
  Bookmark,
  ContentOptions,
  Pdf,
  PdfError,
  PdfStream,
  PdfWarning,
  WritePartsOptions,
} from '@pages/pdf';
import { MAX_FILE_BYTES, MAX_OUTPUT_PAGES } from '@pages/pdf/limits';
import { Option } from 'commander';
import { adviceFor, contentOptions, mergedWarnings } from './content-flags.js';
import { usageError, type JsonFlag } from './flags.js';
import { askHidden, canAsk } from './io/password.js';
import { nameOf, openSource } from './io/read.js';
import { isTerminal, plain, sizeText, STDIN, type ShowProgress } from './io/terminal.js';
import { codeOf, UserError, type Warning } from './user-error.js';

const PASSWORD_TRIES = 3;

export interface PasswordFlag {
  readonly password?: string;
}

export function passwordOption(): Option {
  return new Option('--password <text>', "the PDF's password").env('PAGES_PASSWORD');
}

/** By its name, since the class is loaded only with the PDF code. */
function isPdfError(error: unknown): error is PdfError {
  return error instanceof Error && error.name === 'PdfError';
}

/** Throws the error again, with the file named if it is the PDF code that refused. */
function refuse(path: string, error: unknown): never {
  if (!isPdfError(error)) throw error;
  // The file itself failed, and that was put in words where it was read.
  if (error.cause instanceof UserError) throw error.cause;
  const { code, message, pages } = error;
  throw new UserError(code, `${nameOf(path)}: ${message}${adviceFor(code, pages)}`, pages);
}

async function openOrAsk(path: string, { password, json }: PasswordFlag & JsonFlag): Promise<Pdf> {
  const source = openSource(path, MAX_FILE_BYTES);
  // Loaded only here: it takes longer than the whole of `pages check`.
  const { openPdf } = await import('@pages/pdf');
  // A password that was given, or --json, is the sign of a script, which a question would stall.
  const mayAsk = !password && !json && canAsk();
  for (let tries = 0; ; tries++) {
    try {
      return await openPdf(source, { password });
    } catch (error) {
      const isLocked = codeOf(error) === 'password-needed' || codeOf(error) === 'wrong-password';
      if (!isLocked || !mayAsk || tries === PASSWORD_TRIES) refuse(path, error);
      password = await askHidden(
        tries === 0 ? `Password for ${plain(path)}: ` : 'Wrong password. Try again: ',
      );
      if (!password) refuse(path, error);
    }
  }
}

/** An open PDF, whose errors name its file. */
export class PdfFile {
  private readonly warned: PdfWarning[] = [];

  private constructor(
    private readonly path: string,
    readonly pdf: Pdf,
    private readonly options: ContentOptions,
  ) {}

  static async open(path: string, flags: PasswordFlag & JsonFlag & ContentOptions): Promise<PdfFile> {
    if (path === '-' && isTerminal(STDIN))
      throw usageError('- stands for a PDF on standard input, but that is a terminal; name a file');
    return new PdfFile(path, await openOrAsk(path, flags), contentOptions(flags));
  }

  bookmarks(): Bookmark[] {
    return this.read(() => this.pdf.bookmarks());
  }

  attachments(): Attachment[] {
    return this.read(() => this.pdf.attachments());
  }

  attachmentBytes(): number {
    return this.read(() => this.pdf.attachmentBytes());
  }

  /** Lays these pages out as a document, whose large streams are read as its chunks are taken. */
  async stream(pages: Iterable<number>, show?: ShowProgress): Promise<Iterable<Uint8Array>> {
    const onProgress = (done: number, total: number): void => show?.(() => `${done} of ${total} pages`);
    const stream = await this.pdf
      .stream(pages, { ...this.options, onProgress })
      .catch((error: unknown) => refuse(this.path, error));
    this.warned.push(...stream.warnings);
    return this.chunksOf(stream, show);
  }

  /** The runs of these pages that fit the limits, each with the size of its document. */
  async *measureParts(
    pages: Iterable<number>,
    limits: WritePartsOptions,
  ): AsyncGenerator<{ pages: number[]; size: number }> {
    try {
      yield* this.pdf.streamParts(pages, { ...this.options, ...limits });
    } catch (error) {
      refuse(this.path, error);
    }
  }

  /** Those that `stream` has given so far, each once. */
  warnings(): Warning[] {
    return mergedWarnings(this.warned);
  }

  private *chunksOf({ chunks, size }: PdfStream, show?: ShowProgress): Generator<Uint8Array> {
    let done = 0;
    try {
      for (const chunk of chunks) {
        yield chunk;
        done += chunk.length;
        show?.(() => `${sizeText(done)} of ${sizeText(size)}`);
      }
    } catch (error) {
      refuse(this.path, error);
    }
  }

  private read<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      return refuse(this.path, error);
    }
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
