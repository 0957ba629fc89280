import type { UiInstance } from '../Api/Component';
import type { ProviderData, Row } from '../Api/DataProvider';
import type { UiComponents } from '../Api/UiComponents';

/** The record that the request names. A new one is read from the key `''`. */
export function loadFormData(components: UiComponents, ui: UiInstance): Promise<ProviderData> {
  const { provider, params } = ui;
  const id = String(params[provider.requestFieldName] ?? '');
  if (id !== '') provider.addFilter({ field: provider.primaryFieldName, value: id });

  return components.loadData(ui, (data) => {
    if (Object.hasOwn(data, id)) return data[id] as ProviderData;
    const rows = Array.isArray(data['items']) ? (data['items'] as Row[]) : [];
    const general = rows.find((row) => String(row[provider.primaryFieldName]) === id);
    return general ? { general } : {};
  });
}
