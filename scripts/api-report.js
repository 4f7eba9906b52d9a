// Compares each published entry point's declarations with its report in api/. With --write, it updates the reports.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';

const root = join(import.meta.dirname, '..');
const write = process.argv.includes('--write');
const IGNORE = { logLevel: ExtractorLogLevel.None };

/** @param {string} manifest */
function exportsOf(manifest) {
  /** @type {unknown} */
  const parsed = JSON.parse(readFileSync(manifest, 'utf8'));
  return /** @type {{ exports: Record<string, string | { types: string }> }} */ (parsed).exports;
}

for (const name of ['core', 'bitset', 'parser', 'measure']) {
  const projectFolder = join(root, 'packages', name);
  const manifest = join(projectFolder, 'package.json');
  for (const [subpath, target] of Object.entries(exportsOf(manifest))) {
    if (typeof target === 'string') continue;
    const reportFileName = name + subpath.slice(1).replace('/', '-');
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: manifest,
      configObjectFullPath: undefined,
      configObject: {
        projectFolder,
        mainEntryPointFilePath: join(projectFolder, target.types),
        newlineKind: 'lf',
        compiler: { tsconfigFilePath: join(projectFolder, 'tsconfig.json') },
        apiReport: {
          enabled: true,
          reportFileName,
          reportFolder: join(root, 'api'),
          reportTempFolder: join(root, 'node_modules/.cache/api'),
          // A base class or helper type is part of the API even where it has no export of its own.
          includeForgottenExports: true,
        },
        messages: {
          extractorMessageReporting: { default: IGNORE },
          tsdocMessageReporting: { default: IGNORE },
        },
      },
    });
    const { apiReportChanged, errorCount } = Extractor.invoke(config, {
      localBuild: write,
      printApiReportDiff: !write,
      messageCallback(message) {
        if (message.logLevel === ExtractorLogLevel.Info) message.handled = true;
      },
    });
    const failed = errorCount > 0 || (apiReportChanged && !write);
    console.log(
      `api/${reportFileName}.api.md: ${failed ? 'differs; if the change is meant, run `pnpm api:write`' : 'current'}`,
    );
    if (failed) process.exitCode = 1;
  }
}
