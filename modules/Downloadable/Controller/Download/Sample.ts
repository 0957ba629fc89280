import { notePrivateRead } from '#framework/cache';
import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { Controller, type HttpRequest } from '#framework/http';
import { ProductViews } from '#modules/Catalog/Api/ProductViews';
import { downloadableOf } from '../../Api/downloadable';
import { DownloadFiles } from '../../Api/DownloadFiles';

export default class Sample extends Controller {
  static inject = { files: DownloadFiles, views: ProductViews };
  declare protected readonly deps: Deps<typeof Sample>;

  async execute(request: HttpRequest): Promise<Response> {
    notePrivateRead('a file that may be too large for the page cache');
    const { product } = await this.deps.views.get(request.idParam('product') ?? 0);
    const sample = downloadableOf(product).samples.find(({ id }) => id === request.idParam('sample_id'));
    if (!sample) throw new NotFoundError('This sample does not exist.');
    return this.deps.files.send(sample);
  }
}
