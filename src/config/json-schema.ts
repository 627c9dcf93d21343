import type { JsonSchema, Rule } from '../engine/rule.js';
import { TARGET_NAMES } from '../generators/index.js';
import type { RulesById } from './catalogue.js';
import { PRESET_NAMES, SEVERITY_NAMES, SHORTCODE_KINDS, type Config, type PageConfig } from './types.js';

const ref = (name: string): JsonSchema => ({ $ref: `#/definitions/${name}` });
const GLOB: JsonSchema = { type: 'string', minLength: 1 };

const oneOrList = (item: JsonSchema, minItems = 1): JsonSchema => ({
  anyOf: [item, { type: 'array', items: item, minItems }],
});

const closed = (properties: Readonly<Record<string, JsonSchema>>): JsonSchema => ({
  type: 'object',
  properties,
  additionalProperties: false,
});

function ruleSchema({ meta = {} }: Rule): JsonSchema {
  const options = meta.schema ?? [];
  const list: Record<string, unknown> = { items: [ref('severity'), ...options], additionalItems: false };
  return { description: meta.docs?.description, anyOf: [ref('severity'), { type: 'array', minItems: 1, ...list }] };
}

/** The JSON Schema that editors use to complete and check a config. `schema.json` holds it. */
export function configSchema(rules: RulesById): JsonSchema {
  const all = Object.entries(rules).sort(([a], [b]) => (a < b ? -1 : 1));
  const tags = all.flatMap(([, { meta }]) => meta?.tags ?? []).sort();
  const aliases = all.flatMap(([id, { meta }]) => (meta?.aliases ?? []).map((alias) => [alias, id] as const));
  const pageKeys: Record<keyof PageConfig, JsonSchema> = {
    target: ref('target'),
    rules: ref('rules'),
    settings: ref('settings'),
  };
  const keys: Record<keyof Config, JsonSchema> = {
    $schema: { type: 'string' },
    extends: {
      description: 'Presets, paths and packages to build on. The default is ["recommended"].',
      ...oneOrList({ type: 'string', examples: PRESET_NAMES }, 0),
    },
    plugins: {
      description: 'A path or a package for each plugin, by the prefix of its rule IDs.',
      type: 'object',
      additionalProperties: { type: 'string' },
    },
    ignores: { description: 'Globs of files and folders to leave out.', type: 'array', items: GLOB },
    overrides: {
      description: 'Settings for some of the pages. Later entries win.',
      type: 'array',
      items: { ...closed({ files: oneOrList(GLOB), ...pageKeys }), required: ['files'] },
    },
    ...pageKeys,
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'mdproof configuration',
    ...closed(keys),
    definitions: {
      severity: { enum: [...SEVERITY_NAMES, 0, 1, 2] },
      target: {
        description: "The engines that the pages must work on. By default each page's engine is detected.",
        ...oneOrList({ enum: TARGET_NAMES }),
      },
      settings: closed({
        shortcodes: {
          description: 'What shortcodes print or do with their body, where their templates do not tell.',
          type: 'object',
          additionalProperties: { enum: SHORTCODE_KINDS },
        },
      }),
      rules: {
        ...closed({
          ...Object.fromEntries(tags.map((tag) => [tag, ref('severity')])),
          ...Object.fromEntries(aliases.map(([alias, id]) => [alias, ref(`rules/properties/${id}`)])),
          ...Object.fromEntries(all.map(([id, rule]) => [id, ruleSchema(rule)])),
        }),
        // A plugin's rules and their options are known only when it runs.
        patternProperties: { '/': { anyOf: [ref('severity'), { type: 'array', minItems: 1 }] } },
      },
    },
  };
}
