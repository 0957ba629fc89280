import { perRequest } from '#framework/context';
import type { Parameters } from '#framework/http';
import { mergeValues, type JsLayout, type UiConfig } from '#framework/ui-component';
import type { UiInstance } from '../Api/Component';
import type { UiComponents } from '../Api/UiComponents';
import { loadFormData } from './formData';

interface ComponentView {
  ui: UiInstance;
  layout: JsLayout;
}

/** The components of this page, which hand their buttons to its header. */
export const pageComponents = perRequest((): UiInstance[] => []);

/** A form comes with its record. A listing asks for its rows from the browser. */
export async function loadView(
  components: UiComponents,
  namespace: string,
  params: Parameters,
  overrides: UiConfig = {},
): Promise<ComponentView> {
  const ui = await components.open(namespace, params);
  ui.root.config = mergeValues(ui.root.config, overrides);
  if (ui.root.tag === 'form') ui.source.config['data'] = await loadFormData(components, ui);
  return { ui, layout: await components.jsLayout(ui) };
}
