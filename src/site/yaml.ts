import { Scalar, isCollection, isMap, isScalar, isSeq, parseDocument, visit, type Node } from 'yaml';
import { COMPUTED } from './data.js';

const YAML_PREFIX = 'tag:yaml.org,2002:';
const STANDARD_TAG = /^tag:yaml\.org,2002:(?!python\/)/;

/**
 * Reads YAML as leniently as the generators do. A custom tag is never run: `!!python/name:x` becomes the string
 * `python/name:x`, and a mapping keeps such a tag under the key `!!`.
 */
export function parseYaml(text: string): unknown {
  const document = parseDocument(text, { merge: true, uniqueKeys: false, logLevel: 'silent' });
  const error = document.errors.find(({ code }) => code !== 'MULTIPLE_DOCS');
  if (error) throw error;
  visit(document, (_key, node) => {
    if (!isScalar(node) && !isCollection(node)) return undefined;
    if (node.tag === undefined || STANDARD_TAG.test(node.tag)) return undefined;
    if (isMap(node) && node.tag.startsWith(YAML_PREFIX)) {
      node.set('!!', node.tag.slice(YAML_PREFIX.length));
      return undefined;
    }
    return Object.assign(standInFor(node), { anchor: node.anchor });
  });
  const data: unknown = document.toJS();
  // An alias can make a table hold itself, which no later step expects.
  JSON.stringify(data);
  return data;
}

/** `!ENV [NAME, fallback]` is taken at its fallback. */
function standInFor(node: Node): Scalar {
  if (node.tag?.startsWith(YAML_PREFIX)) return new Scalar(node.tag.slice(YAML_PREFIX.length));
  const fallback = node.tag === '!ENV' && isSeq(node) && node.items.length > 1 ? node.items.at(-1) : undefined;
  return new Scalar(isScalar(fallback) ? fallback.value : COMPUTED);
}
