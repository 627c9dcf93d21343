// cosmiconfig ships this class without its types.
declare module 'cosmiconfig/dist/Explorer.js' {
  import type { Options, PublicExplorer } from 'cosmiconfig';

  const exported: { Explorer: new (options: Partial<Options>) => Pick<PublicExplorer, 'load' | 'search'> };
  export default exported;
}
