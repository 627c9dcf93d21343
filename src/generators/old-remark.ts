import type { Target } from '../engine/target.js';
import type { Disk } from '../site/disk.js';
import { Dependencies } from './dependencies.js';

/** For each package, the first major version whose parser follows CommonMark. */
const LEFT_OLD_REMARK = { '@docusaurus/core': 3, 'gatsby-plugin-mdx': 4, 'gatsby-transformer-remark': 4 };

/** Whether the project in a folder publishes its pages with remark 12 or older. */
export function usesOldRemark(folder: string, disk: Disk): boolean {
  if (!disk.firstFile(folder, ['package.json'])) return false;
  const dependencies = new Dependencies(disk, folder);
  return Object.entries(LEFT_OLD_REMARK).some(([name, major]) => dependencies.isOlder(name, major));
}

/** That parser takes emphasis beside letters and punctuation, as in `名为_notes_的`. */
export function onOldRemark(target: Target): Target {
  return {
    ...target,
    emphasis: { ...target.emphasis, opens: ({ after }) => /\S/.test(after), closes: ({ before }) => /\S/.test(before) },
  };
}
