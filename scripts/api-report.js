// Compares each published entry point's declarations with its report in api/. With --write, it updates the reports.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { entriesOf, manifestOf } from './manifest.js';

const root = join(import.meta.dirname, '..');
const write = process.argv.includes('--write');
const IGNORE = { logLevel: ExtractorLogLevel.None };

for (const name of readdirSync(join(root, 'packages'))) {
  const projectFolder = join(root, 'packages', name);
  if (manifestOf(projectFolder).private) continue;
  for (const { subpath, types } of entriesOf(projectFolder)) {
    const reportFileName = name + subpath.slice(1).replace('/', '-');
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: join(projectFolder, 'package.json'),
      configObjectFullPath: undefined,
      configObject: {
        projectFolder,
        mainEntryPointFilePath: join(projectFolder, types.require),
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
