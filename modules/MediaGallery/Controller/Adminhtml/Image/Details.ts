import type { Deps } from '#framework/di';
import { Controller, json, url, type HttpRequest } from '#framework/http';
import { Authorization } from '#framework/security';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';
import type { PictureUse } from '../../../Api/UsageSource';
import Assets, { type Asset } from '../../../Model/Assets';
import WhereUsed from '../../../Model/WhereUsed';

const MAX_LISTED_USES = 50;
const PREVIEW_WIDTH = 800;

export interface AssetDetails extends Asset {
  preview: string;
  downloadUrl: string;
  uses: PictureUse[];
  useCount: number;
  canManage: boolean;
}

export default class Details extends Controller {
  static resource = 'Cerise_MediaGallery::view';
  static inject = { assets: Assets, whereUsed: WhereUsed, authorization: Authorization };
  declare protected readonly deps: Deps<typeof Details>;

  async execute(request: HttpRequest): Promise<Response> {
    const asset = await this.deps.assets.get(request.idParam('id') ?? 0);
    const uses = await this.deps.whereUsed.find([asset.file]);
    return json({
      ...asset,
      preview: pictureUrl(asset.file, PREVIEW_WIDTH),
      downloadUrl: url('media_gallery/image/download', { id: asset.id }),
      uses: uses.slice(0, MAX_LISTED_USES),
      useCount: uses.length,
      canManage: await this.deps.authorization.isAllowed('Cerise_MediaGallery::manage'),
    } satisfies AssetDetails);
  }
}
