import { execute, sql } from '#framework/db';
import type { HttpRequest } from '#framework/http';
import { currentAdmin } from '#modules/Backend/Api/access';
import { ListingController } from '../../../Model/ListingController';

/** Forgets the result of one of the user's own finished mass actions. */
export default class Dismiss extends ListingController {
  static override methods = ['POST'];

  protected async respond(_namespace: string, request: HttpRequest): Promise<void> {
    const { id: userId } = await currentAdmin();
    await execute(sql`
      DELETE FROM ui_mass_action
      WHERE id = ${request.idParam('id') ?? 0} AND user_id = ${userId} AND messages IS NOT NULL`);
  }
}
