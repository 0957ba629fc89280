import type { HttpRequest } from '#framework/http';
import { deleteView } from '../../../Model/bookmarks';
import { ListingController } from '../../../Model/ListingController';

export default class Delete extends ListingController {
  static override methods = ['POST'];

  protected respond(namespace: string, request: HttpRequest): Promise<void> {
    return deleteView(namespace, request.param('data') ?? '');
  }
}
