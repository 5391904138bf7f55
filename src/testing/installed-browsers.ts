import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

/** What a browser's program is called: on the `PATH`, and within the systems' folders of applications. */
export interface BrowserNames {
  readonly commands: readonly string[];
  readonly onMac: readonly string[];
  readonly onWindows: string;
}

export function findInstalled({ commands, onMac, onWindows }: BrowserNames): string | undefined {
  const { PATH = '', PROGRAMFILES = '', LOCALAPPDATA = '' } = process.env;
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'] ?? '', LOCALAPPDATA];
  return [
    ...PATH.split(delimiter).flatMap((folder) => commands.map((name) => join(folder, name))),
    ...['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      onMac.map((app) => join(folder, app)),
    ),
    ...windowsFolders.map((folder) => join(folder, onWindows)),
  ].find(existsSync);
}
