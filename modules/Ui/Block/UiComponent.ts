import type { Deps } from '#framework/di';
import { NotFoundError, UserError } from '#framework/error';
import { currentRequest } from '#framework/http';
import { UiComponentBlock } from '#framework/layout';
import type { JsLayout } from '#framework/ui-component';
import { UiComponents } from '../Api/UiComponents';
import { loadView, pageComponents } from '../Model/view';

type View = { scope: string; layout: JsLayout } | { refusal: string };

/** What a layout's `<uiComponent>` becomes. */
export default class UiComponent extends UiComponentBlock {
  static inject = { components: UiComponents };
  static override template = 'Cerise_Ui::component';
  static override cacheable = false;
  declare protected readonly deps: Deps<typeof UiComponent>;

  private view: View = { refusal: '' };

  /** The work is done here, so that the header's buttons are known before any block loads. */
  override async prepare(): Promise<void> {
    const { component } = this.arguments;
    try {
      const { params } = currentRequest.get();
      const { ui, layout } = await loadView(this.deps.components, this.name, params, { component });
      pageComponents().push(ui);
      this.view = { scope: `${this.name}.${this.name}`, layout };
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof NotFoundError) throw error;
      this.view = { refusal: error.message };
    }
  }

  override load(): { view: View } {
    return { view: this.view };
  }
}
