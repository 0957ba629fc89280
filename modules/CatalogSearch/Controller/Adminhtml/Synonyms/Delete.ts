import type { Deps } from '#framework/di';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import SynonymGroups from '../../../Model/SynonymGroups';

export default class Delete extends DeleteController {
  static override resource = 'Cerise_Search::synonyms';
  static inject = { groups: SynonymGroups };
  declare protected readonly deps: Deps<typeof Delete>;

  protected delete(id: number): Promise<void> {
    return this.deps.groups.delete(id);
  }
}
