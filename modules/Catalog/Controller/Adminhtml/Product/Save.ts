import type { Deps } from '#framework/di';
import type { HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import type { DataProvider } from '#modules/Ui/Api/DataProvider';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { UiComponents } from '#modules/Ui/Api/UiComponents';
import type { ProductFormProvider } from '../../../Api/ProductFormSection';
import FormSaver from '../../../Ui/Product/FormSaver';

export default class Save extends SaveController {
  static override resource = 'Cerise_Catalog::products';
  static inject = { components: UiComponents, saver: FormSaver };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'product_form';
  protected override readonly keptParams = ['store', 'type', 'set'];

  protected async save(data: FormRecord, id: number | undefined, request: HttpRequest): Promise<number> {
    return this.deps.saver.save(data, (await this.providerFor(id, request)) as ProductFormProvider);
  }

  protected override successMessage(): string {
    return __('The product has been saved.');
  }

  /** Opened again, as the product is locked by now. */
  private async providerFor(
    id: number | undefined,
    { query, routeParams }: HttpRequest,
  ): Promise<DataProvider> {
    return (await this.deps.components.merge(this.form, { ...query, ...routeParams, id })).provider;
  }
}
