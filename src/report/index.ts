import { github } from './github.js';
import { json } from './json.js';
import { sarif } from './sarif.js';
import { stylish } from './stylish.js';

export type { ColorLevel, Formatter, FormatterContext } from './context.js';
export { escapeControls } from './escape.js';
export { github, json, sarif, stylish };

/** The built-in formatters, by the name that `--format` takes. */
export const formatters = { stylish, json, sarif, github } as const;
