import { resolve } from '#framework/context';
import { UserError } from '#framework/error';
import { addMessage, Controller, json, redirect, refererUrl, url, type HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { runMassAction } from '../Model/massAction/run';
import { Listings } from './Listings';

/**
 * The controller of a mass action. It works in batches, each a transaction, and as a job for many rows.
 * @api
 */
export abstract class MassAction extends Controller {
  static override methods = ['POST'];

  /** The name of the listing whose rows it changes. */
  abstract readonly listing: string;

  /**
   * Changes one batch. It may run in a job, where there is no request or session.
   * If it throws, the batch is undone and tried row by row, so that only the rows at fault are left out.
   * @param params The path parameters of the action's URL.
   */
  abstract apply(ids: string[], params: Record<string, string>): Promise<void>;

  /** What the merchant is told afterwards. */
  summary(count: number): string {
    return __('Updated %1 record(s).', count);
  }

  async execute(request: HttpRequest): Promise<Response> {
    const ids = await resolve(Listings).selectedIds(this.listing, request.params);
    if (ids.length === 0) throw new UserError('None of the selected rows is still in this list.');
    const messages = await runMassAction(this, ids, request.routeParams);
    if (request.isAjax) return json({ messages });
    for (const { type, text } of messages) await addMessage(type, text);
    return redirect(refererUrl() ?? url('*/*/index'));
  }
}
