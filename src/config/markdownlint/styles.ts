const off = (names: string): Record<string, false> => Object.fromEntries(names.split(' ').map((name) => [name, false]));

/** What `extends` gets from markdownlint's own package, for a team that no longer installs it. */
const STYLES = new Map<string, Readonly<Record<string, boolean>>>([
  ['all', { default: true }],
  ['relaxed', { default: true, ...off('whitespace MD007 MD013 MD033 MD034 MD040 MD041') }],
  [
    'prettier',
    {
      ...off('MD003 MD005 MD007 MD009 MD010 MD012 MD013 MD018 MD019 MD020 MD021 MD022'),
      ...off('MD023 MD027 MD028 MD029 MD030 MD031 MD032 MD035 MD048 MD049 MD050'),
    },
  ],
]);

export function builtInStyle(name: string): Readonly<Record<string, boolean>> | undefined {
  return STYLES.get(/(?:^|node_modules\/)markdownlint\/style\/(\w+)(?:\.json)?$/.exec(name)?.[1] ?? '');
}
