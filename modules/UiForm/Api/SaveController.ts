import { resolve } from '#framework/context';
import { execute, sql, transaction } from '#framework/db';
import { Controller, json, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import type { UiInstance } from '#modules/Ui/Api/Component';
import { UiComponents } from '#modules/Ui/Api/UiComponents';
import { leaveWith, refusal, staysOnPage } from '../Model/answer';
import { StaleRecordError } from '../Model/StaleRecordError';
import { FormDataProvider, type FormRecord } from './FormDataProvider';
import { validateForm } from './validation';

/**
 * Saves a form whose provider is a `FormDataProvider`. In one transaction it refuses a stale `version`,
 * enforces the merged form's validation rules, and calls `save`.
 * @api
 */
export abstract class SaveController<Id extends string | number = number> extends Controller {
  static override methods = ['POST'];

  /** The name of the form's XML file. */
  protected abstract readonly form: string;
  protected readonly listPath: string = '*/*/index';
  protected readonly editPath: string = '*/*/edit';
  protected readonly newPath: string = '*/*/new';
  /** Parameters of the form's page that it still has after saving. */
  protected readonly keptParams: readonly string[] = ['store'];

  /**
   * `data` is all that was sent, so take only what this form may change. `id` is unset for a new record.
   * @returns The record's id.
   * @throws FieldError to open the field at fault.
   */
  protected abstract save(data: FormRecord, id: Id | undefined, request: HttpRequest): Promise<Id>;

  protected successMessage(): string {
    return __('Your changes have been saved.');
  }

  async execute(request: HttpRequest): Promise<Result> {
    const { form, provider } = await this.describe(request);
    let id: Id;
    try {
      id = await transaction(async () => {
        await this.refuseIfStale(provider, request.body['version']);
        const { form_key: _formKey, ...submitted } = request.body;
        return this.save(await validateForm(form, submitted), provider.recordId, request);
      });
    } catch (error) {
      return refusal(error, request);
    }

    if (!staysOnPage(request)) return leaveWith(this.successMessage(), this.nextUrl(request, provider, id));
    const data = { ...(await provider.getRecord(id)), [provider.primaryFieldName]: id };
    return json({ error: false, message: this.successMessage(), data });
  }

  /** The form as its page had it. The record is the one that the URL names, or else the data. */
  private async describe(
    request: HttpRequest,
  ): Promise<{ form: UiInstance; provider: FormDataProvider<Id> }> {
    const components = resolve(UiComponents);
    const params = { ...request.query, ...request.routeParams };
    let form = await components.describe(this.form, params);
    const { primaryFieldName, requestFieldName } = form.provider;
    const submittedId = request.param(primaryFieldName);
    if (submittedId && !params[requestFieldName]) {
      form = await components.describe(this.form, { ...params, [requestFieldName]: submittedId });
    }
    if (form.provider instanceof FormDataProvider) return { form, provider: form.provider };
    throw new Error(
      `To be saved by a SaveController, the provider of ${this.form} must extend FormDataProvider.`,
    );
  }

  private async refuseIfStale(provider: FormDataProvider<Id>, submitted: unknown): Promise<void> {
    const id = provider.recordId;
    if (id === undefined) return;
    // The second of two simultaneous saves waits here, and then reads what the first one wrote.
    await execute(sql`SELECT pg_advisory_xact_lock(hashtextextended(${`${this.form}:${id}`}, 0))`);
    const { version } = await provider.getRecord(id);
    if (submitted !== undefined && String(submitted) !== String(version)) throw new StaleRecordError(version);
  }

  private nextUrl(request: HttpRequest, provider: FormDataProvider<Id>, id: Id): string {
    const kept = Object.fromEntries(this.keptParams.map((name) => [name, request.param(name)]));
    const back = request.param('back');
    if (back === 'new') return url(this.newPath, kept);
    if (back === 'edit' || back === 'continue') {
      return url(this.editPath, { [provider.requestFieldName]: id, ...kept });
    }
    return url(this.listPath);
  }
}
