import { Computed, itemsOf } from '../../site/script-config/values.js';

/** An address with any other extension is taken for that of a page. */
export const ASSET =
  /\.(?:3g[2p]|aac|ai|apng|au|avif|bin|bmp|cer|class|conf|crl|css|csv|dll|doc|eps|epub|exe|gif|gz|ics|ief|jar|jpe|jpe?g|m?js|json|jsonld|m4a|man|midi?|mov|mp[2-4egp]|mpeg|og[agvx]|opus|otf|p10|p7[cms]|pdf|png|ps|qt|roff|rt[fx]|ser|svg|t|tiff?|tr|tsv?|ttf|txt|vtt|wav|web[amp]|woff2?|xhtml|xml|ya?ml|zip)$/i;

/** The check of links that stops the build, as `ignoreDeadLinks` sets it. */
export class DeadLinkCheck {
  /** False too when a function decides. */
  readonly isOn: boolean;
  readonly #ignored: readonly unknown[];

  constructor(ignoreDeadLinks: unknown) {
    this.#ignored = itemsOf(ignoreDeadLinks);
    this.isOn = !this.#ignored.some((item) => item === true || item instanceof Computed);
  }

  /** The author's word that something else serves the address. */
  excuses(address: string): boolean {
    const url = address.replace(/\.(?:md|html)$/, '').replace(/\/$/, '/index');
    return this.#ignored.some((item) => item === url || (item instanceof RegExp && url.search(item) >= 0));
  }

  refusesLocal(url: string): boolean {
    const address = url.replace(/[?#].*/, '');
    return this.isOn && !this.#ignored.includes('localhostLinks') && !ASSET.test(address) && !this.excuses(address);
  }
}
