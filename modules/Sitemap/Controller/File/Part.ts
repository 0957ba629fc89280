import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import Addresses from '../../Model/Addresses';
import { urlSet } from '../../Model/sitemapXml';

export default class Part extends Controller {
  static inject = { addresses: Addresses };
  declare protected readonly deps: Deps<typeof Part>;

  async execute(request: HttpRequest): Promise<Result> {
    const number = request.idParam('number');
    const pages = number ? await this.deps.addresses.part(number) : [];
    if (pages.length === 0) throw new NotFoundError('This page does not exist.');
    return urlSet(pages);
  }
}
