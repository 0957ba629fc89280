import type { Deps } from '#framework/di';
import { FieldError, NotFoundError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { ConfigWriter } from '../../../../Api/ConfigWriter';
import { openSection, scopeOf } from '../../../../Model/sections';
import { everyElement, isField } from '../../../../Model/structure';
import { nameOf } from '../../../../Ui/formValues';
import { FORM } from '../../../../Ui/sectionMeta';
import { submittedValues } from '../../../../Ui/submittedValues';

export default class Save extends SaveController<string> {
  static resource = 'Cerise_Config::config';
  static inject = { writer: ConfigWriter };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = FORM;
  protected override readonly listPath = '*/*/edit';
  protected override readonly keptParams = ['store', 'website'];

  protected async save(data: FormRecord, id: string | undefined, request: HttpRequest): Promise<string> {
    const scope = await scopeOf({ ...request.query, ...request.routeParams });
    const section = await openSection(id ?? '', scope);
    if (!section) throw new NotFoundError('This section has no settings in this scope.');
    try {
      await this.deps.writer.save(submittedValues(section, scope, data), scope);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      const field = everyElement([section])
        .filter(isField)
        .find(({ path }) => path === error.field);
      throw field ? new FieldError(nameOf(field.key), '%1', error.message) : error;
    }
    return section.key;
  }

  protected override successMessage(): string {
    return __('The configuration has been saved.');
  }
}
