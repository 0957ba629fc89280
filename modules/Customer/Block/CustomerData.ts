import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import SectionPool from '../CustomerData/SectionPool';
import { sectionActions } from '../Model/sectionActions';

/** Tells the browser which sections exist and which requests change them. */
export default class CustomerData extends Block {
  static inject = { pool: SectionPool };
  static template = 'Cerise_Customer::js/customer-data';
  declare protected readonly deps: Deps<typeof CustomerData>;

  load(): { sections: string[]; actions: Record<string, string[]> } {
    return { sections: this.deps.pool.getSectionNames(), actions: sectionActions() };
  }
}
