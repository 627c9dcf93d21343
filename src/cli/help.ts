import { TARGET_NAMES } from '../generators/index.js';
import { hang } from '../report/wrap.js';
import { FLAG_GROUPS, type Flag } from './flags.js';

const COLUMNS = 80;
const HELP_COLUMN = 29;

const paragraph = (lead: string, text: string): string => hang(lead, text, COLUMNS).join('\n');

function flagLines([name, { short, value, help }]: [string, Flag]): string {
  const usage = `  ${short === undefined ? '   ' : `-${short},`} --${name} ${value ?? ''}`.trimEnd();
  if (usage.length < HELP_COLUMN - 1) return paragraph(usage.padEnd(HELP_COLUMN), help);
  return `${usage}\n${paragraph(' '.repeat(HELP_COLUMN), help)}`;
}

export function helpText(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([heading, flags]) =>
    [`${heading}:`, ...Object.entries<Flag>(flags).map(flagLines)].join('\n'),
  );
  return `Usage: mdproof [options] [files, folders or globs]

Finds Markdown that will render wrongly, and mends it. With no path it lints
the current folder.

${groups.join('\n\n')}

${paragraph('Targets:    ', `${TARGET_NAMES.join(', ')}. By default each page's is detected.`)}
${paragraph('Exit code:  ', '0 no errors; 1 errors, or too many warnings; 2 wrong usage or configuration.')}
`;
}
