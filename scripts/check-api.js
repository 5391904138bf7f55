// Compares the built package's public API with the reports in api/. With --update it rewrites them.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { ENTRY_POINTS } from './entry-points.js';

const isUpdating = process.argv.includes('--update');
const declarations = Object.entries(ENTRY_POINTS).map(([name, path]) => [
  name,
  resolve(path.replace(/^src(.*)\.ts$/, 'dist$1.d.ts')),
]);
const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: 'ES2022',
  module: 'NodeNext',
  types: [],
};

for (const [name, path] of declarations) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: path,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [path] } },
      apiReport: {
        enabled: true,
        reportFileName: name.replaceAll('/', '.'),
        reportFolder: resolve('api'),
        reportTempFolder: tmpdir(),
        // The other entry points would repeat the main one's classes.
        includeForgottenExports: name === 'praline-ui',
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: isUpdating,
    printApiReportDiff: !isUpdating,
    messageCallback: (message) =>
      (message.handled = message.messageId !== 'console-api-report-diff'),
  });
  if (!apiReportChanged) continue;
  console.log(
    isUpdating
      ? `Updated the report of ${name}.`
      : `The public API of ${name} has changed. If that is meant, run "npm run api" and commit api/.`,
  );
  if (!isUpdating) process.exitCode = 1;
}
