import { url } from '#framework/http';
import { assetUrl, Block } from '#framework/layout';

/** Starts the AMD loader. Its children print scripts that must come first. */
export default class Loader extends Block {
  static template = 'Cerise_RequireJs::loader';

  load(): { baseUrl: string; loaderUrl: string } {
    return { baseUrl: url(''), loaderUrl: assetUrl('requirejs/require.js') };
  }
}
