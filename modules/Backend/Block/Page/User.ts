import type { Deps } from '#framework/di';
import { baseUrl } from '#framework/http';
import { Block } from '#framework/layout';
import { Stores } from '#modules/Store/Api/Stores';
import { currentAdmin } from '../../Api/access';

export default class User extends Block {
  static template = 'Cerise_Backend::page/user';
  static inject = { stores: Stores };
  declare protected readonly deps: Deps<typeof User>;

  async load(): Promise<{ name: string; email: string; shopUrl: string }> {
    const { name, email } = await currentAdmin();
    return { name, email, shopUrl: baseUrl(await this.deps.stores.getDefault()) };
  }
}
