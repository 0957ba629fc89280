import { AccessDeniedError } from '#framework/error';
import { Controller, redirect, type Result } from '#framework/http';
import { ANY_ADMIN } from '../../../Api/access';
import { menuLinks, visibleMenu } from '../../../Model/visibleMenu';

/** Opens the first page that the user's role allows. */
export default class Index extends Controller {
  static resource = ANY_ADMIN;

  async execute(): Promise<Result> {
    const [first] = menuLinks(await visibleMenu());
    if (!first) throw new AccessDeniedError('Your role has no rights yet.');
    return redirect(first.url);
  }
}
