import type { UiNode } from '#framework/ui-component';
import { Component, type UiInstance } from '../Api/Component';

/** Tells the browser's provider its namespace, and narrows the data by `filter_url_params`. */
export default class DataSource extends Component {
  override prepare({ config }: UiNode, { namespace, params, provider, root }: UiInstance): void {
    const fixed: Record<string, string> = {};
    for (const [field, setting] of Object.entries(config['filter_url_params'] ?? {})) {
      const given: unknown = setting === '*' ? params[field] : setting;
      if (given === undefined || given === null || given === '') continue;
      const value = String(given);
      fixed[field] = value;
      provider.addFilter({ field, value });
      const base = String(config['update_url']).replace(/\/$/, '');
      config['update_url'] = `${base}/${field}/${encodeURIComponent(value)}/`;
    }
    config['component'] ??= root.tag === 'form' ? 'Cerise_Ui/js/form/provider' : 'Cerise_Ui/js/grid/provider';
    config['indexField'] = provider.primaryFieldName;
    config['params'] = { ...(config['params'] as object), ...fixed, namespace };
  }
}
