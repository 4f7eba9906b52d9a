import type { Diagnostic } from '@pages/parser';
import type { JsonFlag } from './flags.js';
import { countOf, out, outJson, plain, warn } from './io/terminal.js';
import type { Warning } from './user-error.js';

interface Written {
  readonly name: string;
  /** In pages. */
  readonly length: number;
}

/** What `extract` and `split` say: warnings as they come and a line for each file, or all in one JSON object. */
export class WriteReport {
  private readonly warnings: Warning[] = [];

  constructor(private readonly flags: JsonFlag) {}

  warn(warnings: readonly Warning[]): void {
    if (this.flags.json) this.warnings.push(...warnings);
    else for (const { message } of warnings) warn(message);
  }

  finish(files: readonly Written[], diagnostics: readonly Diagnostic[]): void {
    if (this.flags.json)
      outJson({ ok: true, diagnostics, files: files.map(({ name }) => name), warnings: this.warnings });
    else out(files.map(({ name, length }) => `${plain(name)}: ${countOf(length, 'page')}\n`).join(''));
  }
}
