import { github } from './github.js';
import { gitlab } from './gitlab.js';
import { json } from './json.js';
import { junit } from './junit.js';
import { pretty } from './pretty/index.js';
import { sarif } from './sarif.js';
import { stylish } from './stylish.js';
import { unix } from './unix.js';

export type { ColorLevel, Formatter, FormatterContext } from './context.js';
export { escapeControls } from './escape.js';
export { github, gitlab, json, junit, pretty, sarif, stylish, unix };

/** The built-in formatters, by the name that `--format` takes. */
export const formatters = { stylish, pretty, unix, json, sarif, github, gitlab, junit } as const;
