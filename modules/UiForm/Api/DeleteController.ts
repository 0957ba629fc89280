import { transaction } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { Controller, json, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { leaveWith, staysOnPage } from '../Model/answer';

/** Deletes the record that the URL names, in a transaction, and returns to the listing. @api */
export abstract class DeleteController<Id = number> extends Controller {
  static override methods = ['POST'];

  protected readonly idParam: string = 'id';
  protected readonly listPath: string = '*/*/index';

  /** @throws UserError if the record must stay. */
  protected abstract delete(id: Id, request: HttpRequest): Promise<void>;

  /** Override it if ids are not whole numbers. */
  protected readId(request: HttpRequest): Id | undefined {
    return request.idParam(this.idParam) as Id | undefined;
  }

  protected successMessage(): string {
    return __('The record has been deleted.');
  }

  async execute(request: HttpRequest): Promise<Result> {
    const id = this.readId(request);
    if (id === undefined) throw new NotFoundError('This record no longer exists.');
    await transaction(() => this.delete(id, request));
    if (staysOnPage(request)) return json({ error: false, message: this.successMessage() });
    return leaveWith(this.successMessage(), url(this.listPath));
  }
}
