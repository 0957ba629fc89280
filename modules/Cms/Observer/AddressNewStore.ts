import type { Deps } from '#framework/di';
import type { Observer } from '#framework/event';
import PageRepository from '../Model/PageRepository';

export default class AddressNewStore implements Observer<{ isNew: boolean }> {
  static inject = { pages: PageRepository };
  constructor(private readonly deps: Deps<typeof AddressNewStore>) {}

  async execute({ isNew }: { isNew: boolean }): Promise<void> {
    if (isNew) await this.deps.pages.assignAllAddresses();
  }
}
