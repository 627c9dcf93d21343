import { join } from 'node:path';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import rule from '../scripts/no-import-circle.mjs';
import { folderWith } from './support/folder.js';

function circlesFrom(files) {
  const cwd = folderWith(files);
  const config = { files: ['**/*.ts'], plugins: { local: { rules: { rule } } }, rules: { 'local/rule': 2 } };
  return new Linter({ cwd }).verify(files['a.ts'], config, join(cwd, 'a.ts')).map(({ message }) => message);
}

const files = { 'a.ts': "import './b.js';", 'b.ts': "export * from './c.js';" };

it('reports a circle that only an import of types closes', () => {
  expect(circlesFrom({ ...files, 'c.ts': "import type { A } from './a.js';" })).toEqual([
    'This import leads back here: b.ts → c.ts → a.ts.',
  ]);
});

it('leaves a file alone that only leads into a circle', () => {
  expect(circlesFrom({ ...files, 'c.ts': "import './b.js';" })).toEqual([]);
});
