import { TARGET_NAMES } from '../generators/index.js';
import { FLAG_GROUPS, type Flag } from './flags.js';

const USAGE_WIDTH = 27;

function flagLine([name, { short, value, help }]: [string, Flag]): string {
  const usage = `${short === undefined ? '   ' : `-${short},`} --${name} ${value ?? ''}`.trimEnd();
  const gap = usage.length < USAGE_WIDTH ? '' : `\n  ${' '.repeat(USAGE_WIDTH)}`;
  return `  ${usage.padEnd(USAGE_WIDTH)}${gap}${help}`;
}

export function helpText(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([heading, flags]) =>
    [`${heading}:`, ...Object.entries<Flag>(flags).map(flagLine)].join('\n'),
  );
  return `Usage: mdproof [options] [files, folders or globs]

Finds Markdown that will render wrongly, and mends it. With no path it lints the current folder.

${groups.join('\n\n')}

Targets: ${TARGET_NAMES.join(', ')}. By default each page's is detected.
Exit code: 0 no errors; 1 errors, or too many warnings; 2 wrong usage or configuration.
`;
}
