import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licence of every package that has code in the bundle, which those licences ask for. */
export function licenseNotice(metafile) {
  const bundled = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  const folders = new Set(bundled.flatMap(([path]) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const entries = [...new Set([...folders].map(describePackage))].sort();
  return `${['The files in this folder include code from the packages below.', ...entries].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

function describePackage(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} names no licence, so it cannot be bundled.`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0) texts.push(`By ${author?.name ?? author ?? 'its authors'}. The package has no licence file.`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
