// Compares the built package's public API with the reports in api/. With --update it rewrites them.
// It also fails if a public signature mentions a type that users cannot import.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { readFileSync } from 'node:fs';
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

/** The other entry points mention the main one's types, which users import from there. */
const isInMainReport = (symbol) =>
  new RegExp(`^export (.* as |[a-z ]+ )${symbol.replace(/_\d$/, '')}\\b`, 'm').test(
    readFileSync('api/praline-ui.api.md', 'utf8'),
  );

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
      },
      messages: {
        extractorMessageReporting: {
          default: { logLevel: 'none' },
          'ae-forgotten-export': { logLevel: 'error', addToApiReportFile: false },
        },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: isUpdating,
    printApiReportDiff: !isUpdating,
    messageCallback(message) {
      message.handled = message.messageId !== 'console-api-report-diff';
      if (message.messageId !== 'ae-forgotten-export') return;
      const [, symbol] = /"(\w+)"/.exec(message.text);
      if (name !== 'praline-ui' && name !== 'praline-ui/model' && isInMainReport(symbol)) return;
      console.log(`${name} mentions ${symbol} and does not export it (${message.sourceFilePath}).`);
      process.exitCode = 1;
    },
  });
  if (!apiReportChanged) continue;
  console.log(
    isUpdating
      ? `Updated the report of ${name}.`
      : `The public API of ${name} has changed. If that is meant, run "npm run api" and commit api/.`,
  );
  if (!isUpdating) process.exitCode = 1;
}
