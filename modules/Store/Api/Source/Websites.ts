import type { Deps } from '#framework/di';
import type { Option, OptionSource } from '#framework/layout';
import { Stores } from '../Stores';

/** @api */
export default class Websites implements OptionSource {
  static inject = { stores: Stores };
  constructor(private readonly deps: Deps<typeof Websites>) {}

  async toOptionArray(): Promise<Option[]> {
    return (await this.deps.stores.websites()).map(({ id, name }) => ({ value: id, label: name }));
  }
}
