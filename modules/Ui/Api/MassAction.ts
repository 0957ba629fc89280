import { resolve } from '#framework/context';
import { UserError } from '#framework/error';
import {
  addMessage,
  Controller,
  json,
  redirect,
  refererUrl,
  url,
  type HttpRequest,
  type Message,
} from '#framework/http';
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
    const messages = await this.run(request);
    if (request.isAjax) return json({ messages });
    for (const { type, text } of messages) await addMessage(type, text);
    return redirect(refererUrl() ?? url('*/*/index'));
  }

  private async run(request: HttpRequest): Promise<Message[]> {
    try {
      const ids = await resolve(Listings).selectedIds(this.listing, request.params);
      if (ids.length === 0) throw new UserError('None of the selected rows is still in this list.');
      return await runMassAction(this, ids, request.routeParams);
    } catch (error) {
      if (!(error instanceof UserError) || error.status !== 400) throw error;
      return [{ type: 'error', text: error.message }];
    }
  }
}
