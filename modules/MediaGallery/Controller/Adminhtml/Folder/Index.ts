import type { Deps } from '#framework/di';
import { Controller, json } from '#framework/http';
import { Authorization } from '#framework/security';
import { listFolders } from '../../../Model/folders';

export default class Index extends Controller {
  static resource = 'Cerise_MediaGallery::view';
  static inject = { authorization: Authorization };
  declare protected readonly deps: Deps<typeof Index>;

  async execute(): Promise<Response> {
    const canManage = await this.deps.authorization.isAllowed('Cerise_MediaGallery::manage');
    return json({ folders: await listFolders(), canManage });
  }
}
