import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  repository?: string | { url: string };
}

const RULE = '='.repeat(100);
const readText = (path: string) => readFileSync(path, 'utf8').trim();

function noticeOf(folder: string): string {
  const { name, version, license, author, repository }: Manifest = JSON.parse(
    readText(join(folder, 'package.json')),
  );
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  return [
    `${RULE}\n${name} ${version}`,
    license && `Licence: ${license}`,
    author && `Author: ${typeof author === 'string' ? author : author.name}`,
    repository && `Source: ${typeof repository === 'string' ? repository : repository.url}`,
    ...files.map((file) => `\n${readText(join(folder, file))}`),
  ]
    .filter(Boolean)
    .join('\n');
}

/** Writes THIRD-PARTY-NOTICES.txt from the lock file, so that no dependency can be left out. */
export function thirdPartyNotices(): Plugin {
  return {
    name: 'third-party-notices',
    apply: 'build',
    generateBundle() {
      const lock: { packages: Record<string, { dev?: boolean; devOptional?: boolean }> } = JSON.parse(
        readText('package-lock.json'),
      );
      const folders = Object.entries(lock.packages)
        .filter(
          ([folder, { dev, devOptional }]) => folder !== '' && !dev && !devOptional && existsSync(folder),
        )
        .map(([folder]) => folder);
      const parts = [
        readText('licenses/preface.txt'),
        ...folders.map(noticeOf),
        RULE,
        readText('licenses/GPL-2.0.txt'),
      ];
      this.emitFile({
        type: 'asset',
        fileName: 'THIRD-PARTY-NOTICES.txt',
        source: `${parts.join('\n\n')}\n`,
      });
    },
  };
}
