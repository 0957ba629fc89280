import { resolve } from '#framework/context';
import { Container } from '#framework/di';
import { url } from '#framework/http';
import type { ButtonData, ButtonProvider } from '../Api/ButtonProvider';
import type { UiInstance } from '../Api/Component';
import { allowedOnly } from './permissions';

/** In the `argument` style a button's URL is a route path. */
function withFullUrl(button: ButtonData): ButtonData {
  const isRoutePath = button.url && !/^(\/|#|https?:)/.test(button.url);
  return isRoutePath ? { ...button, url: url(button.url ?? '') } : button;
}

async function dataOf(entry: unknown, ui: UiInstance): Promise<ButtonData | undefined> {
  if (typeof entry !== 'string') return entry as ButtonData | undefined;
  return entry === '' ? undefined : resolve(Container).getNamed<ButtonProvider>(entry).getButtonData(ui);
}

/** The buttons that the role may use, in ascending `sort_order`. */
export async function buttonsOf(ui: UiInstance): Promise<ButtonData[]> {
  const buttons: ButtonData[] = [];
  for (const [name, entry] of Object.entries(ui.root.config['buttons'] ?? {})) {
    const button = await dataOf(entry, ui);
    if (!button?.label) continue;
    const options = await allowedOnly(Object.values(button.options ?? []));
    buttons.push({ id: name, ...withFullUrl(button), options: options.map(withFullUrl) });
  }
  buttons.sort((first, second) => Number(first.sort_order ?? 0) - Number(second.sort_order ?? 0));
  return allowedOnly(buttons);
}
