import { basename, dirname, join } from 'node:path';
import { pathInside } from '../../files/paths.js';
import type { Disk } from '../disk.js';

/** No manual has a chapter with such a name. */
const ONLY_FOR_TESTS =
  /^(?:_*test[-_]?(?:data|files?|fixtures?|resources|inputs?|outputs?|assets|vectors|corpus)_*|__\w*(?:fixture|snapshot|mock|golden)\w*__|_(?:fixtures?|snaps)|goldens|golden[-_]?(?:files?|data)|.+[-_.](?:snapshots|fixtures|goldens))$/i;
/** These are test data among code, and topics in a manual. */
const DATA_OR_TOPIC = /^(?:fixtures?|snapshots|golden|expected(?:[-_]\w+)?|baselines|test[-_]?cases)$/i;
const TESTS =
  /^(?:tests?|__(?:tests?|e2e)__|e2e|test[-_]?(?:suite|site|project|repo|book)s?(?:[-_]\w+)?|(?:unit|integration|e2e)[-_]?tests?)$/i;
const MANUAL = /^(?:docs?|documentation|content|guides?|manual|handbook|wiki|pages|_?posts|blog|i18n|versioned_docs)$/i;
const DATA_FILE =
  /[._-](?:golden|snap|approved|received|verified)\.\w+$|\.(?:expected|expect|fixture|input|output|out)\.\w+$/i;
const CODE_OR_MANIFEST =
  /\.(?:[cm]?[jt]sx?|py|rb|go|rs|java|kt|scala|c|cc|cpp|cs|php|pl|t|sh|bats|exs?|hs|lua|swift|dart|clj|ml|jl|r|el|vim)$|^(?:package\.json|Cargo\.toml|go\.mod|pyproject\.toml|pom\.xml|Gemfile|composer\.json|Makefile|CMakeLists\.txt|src|lib|main|java|kotlin|scala)$/i;
/** `README.md`, `TESTING.md`: what people write about the tests. */
const NOTES = /^(?:[Rr]eadme|[A-Z][A-Z_-]{3,})\./;

/**
 * The outermost folder of test data around a file, or the file itself when its name says so.
 * `folders` are those around it, the nearest first. `siteRoot` is that of a site that has it as a page.
 */
export function findTestData(
  path: string,
  folders: readonly string[],
  siteRoot: string | undefined,
  disk: Disk,
): string | undefined {
  const inward = folders.slice(0, -1).reverse();
  const holdsCode = (folder: string): boolean =>
    [...(disk.list(folder)?.keys() ?? [])].some((name) => CODE_OR_MANIFEST.test(name));
  const isData = (folder: string): boolean => [ONLY_FOR_TESTS, DATA_OR_TOPIC].some((is) => is.test(basename(folder)));
  const isTests = (folder: string): boolean =>
    TESTS.test(basename(folder)) ||
    (basename(folder) === 'spec' && disk.kind(join(folder, 'spec_helper.rb')) === 'file');

  const outermost = inward.find((folder, at) => {
    if (ONLY_FOR_TESTS.test(basename(folder))) return true;
    const inner = inward.slice(at + 1);
    if (isTests(folder) && inner[0] !== undefined && ONLY_FOR_TESTS.test(basename(inner[0]))) return true;
    const isInSite = siteRoot !== undefined && pathInside(siteRoot, dirname(folder)) !== undefined;
    const isInManual = isInSite || inward.slice(0, at).some((outer) => MANUAL.test(basename(outer)));
    if (isData(folder)) return !isInManual;
    if (!isTests(folder) || (isInManual && (isInSite || !holdsCode(folder)))) return false;
    if (inner.some(isData)) return true;
    const isAboutTests = (NOTES.test(basename(path)) && inner.length <= 1) || /^docs?$/.test(basename(inner[0] ?? ''));
    return !isAboutTests && (holdsCode(folder) || holdsCode(dirname(folder)));
  });
  return outermost ?? (siteRoot === undefined && DATA_FILE.test(basename(path)) ? path : undefined);
}
