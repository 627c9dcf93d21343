import { statOf } from '../files/paths.js';

/** A page costs this much beside its text: it is found, read, and placed in its site. */
const BYTES_PER_PAGE = 2000;
/** A new thread compiles the code and reads the site again, which takes about as long as linting this much. */
const BYTES_PER_THREAD = 2_500_000;
/** The rules of a plugin mostly have each page parsed whole. */
const PLUGIN_FACTOR = 5;
/** Each thread holds its own code and site model, which is tens of megabytes. */
const MAX_THREADS = 4;
const SAMPLE_SIZE = 64;

export interface Workload {
  readonly pages: number;
  readonly bytes: number;
  readonly hasPlugins: boolean;
}

/** How many threads pay for their start, the main one included. */
export function threadsThatPay({ pages, bytes, hasPlugins }: Workload, cores: number): number {
  const work = (bytes + pages * BYTES_PER_PAGE) * (hasPlugins ? PLUGIN_FACTOR : 1);
  return Math.max(1, Math.min(Math.floor(work / BYTES_PER_THREAD), cores, MAX_THREADS));
}

/** The size of all the files, judged by a few that are evenly spread. */
export function estimateBytes(files: readonly { readonly path: string }[]): number {
  const step = Math.ceil(files.length / SAMPLE_SIZE);
  const sample = files.filter((_, index) => index % step === 0);
  return sample.reduce((sum, { path }) => sum + (statOf(path)?.size ?? 0) * step, 0);
}
