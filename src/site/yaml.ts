// Version 4 of js-yaml, like the generators' own parsers, lets the later lines of a list or a quote stand at any indent.
// It also starts several times as fast as the `yaml` package.
import { CORE_SCHEMA, loadAll, Type, YAMLException } from 'js-yaml';
import { COMPUTED, isTable } from './data.js';

const YAML_PREFIX = 'tag:yaml.org,2002:';
const MOST_VALUES = 1_000_000;

const SCHEMA = CORE_SCHEMA.extend({
  implicit: [new Type(`${YAML_PREFIX}merge`, { kind: 'scalar', resolve: (key) => key === '<<' })],
  explicit: (['scalar', 'sequence', 'mapping'] as const).map(
    (kind) => new Type('', { kind, multi: true, construct: standInFor }),
  ),
});

/**
 * Reads YAML as leniently as the generators do. A custom tag is never run: `!!python/name:x` becomes the string
 * `python/name:x`, and a mapping keeps such a tag under the key `!!`.
 */
export function parseYaml(text: string): unknown {
  const data = firstDocumentOf(text);
  // Aliases can make a table hold itself, or more values than any later step could go through.
  let values = 0;
  JSON.stringify(data, (_key, value: unknown) => {
    if (++values > MOST_VALUES) throw new Error('its aliases repeat too much');
    return value;
  });
  return data;
}

function firstDocumentOf(text: string): unknown {
  try {
    // `json` lets a key occur twice.
    return loadAll(text, null, { schema: SCHEMA, json: true })[0];
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const line = Math.min(error.mark.line + 1, text.trimEnd().split('\n').length);
    throw new Error(`${error.reason}, at line ${line}`, { cause: error });
  }
}

/** `!ENV [NAME, fallback]` is taken at its fallback. */
function standInFor(value: unknown, tag = ''): unknown {
  if (tag.startsWith(`${YAML_PREFIX}python/`)) {
    const name = tag.slice(YAML_PREFIX.length);
    return isTable(value) ? { ...value, '!!': name } : name;
  }
  if (tag.startsWith(YAML_PREFIX)) return value;
  if (tag !== '!ENV' || !Array.isArray(value) || value.length < 2) return COMPUTED;
  const fallback: unknown = value.at(-1);
  return isTable(fallback) || Array.isArray(fallback) ? COMPUTED : fallback;
}
