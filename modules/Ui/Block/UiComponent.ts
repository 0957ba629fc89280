import type { Deps } from '#framework/di';
import { NotFoundError, UserError } from '#framework/error';
import { currentRequest } from '#framework/http';
import { UiComponentBlock } from '#framework/layout';
import type { JsLayout, UiNode } from '#framework/ui-component';
import { UiComponents } from '../Api/UiComponents';
import { loadView, pageComponents } from '../Model/view';

type View =
  | { scope: string; layout: JsLayout; spinner?: { ns: string; index: string } }
  | { refusal: string };

/** Whether the browser will create a component of this name. One that a role may not see is not waited for. */
function isCreated(name: unknown, node: UiNode): name is string {
  if (node.config['componentDisabled']) return false;
  return node.name === name || node.children.some((child) => isCreated(name, child));
}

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
      const index = ui.root.config['spinner'];
      const spinner = isCreated(index, ui.root) ? { ns: this.name, index } : undefined;
      this.view = { scope: `${this.name}.${this.name}`, layout, spinner };
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof NotFoundError) throw error;
      this.view = { refusal: error.message };
    }
  }

  override load(): { view: View } {
    return { view: this.view };
  }
}
