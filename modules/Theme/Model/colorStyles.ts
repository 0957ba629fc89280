import { configValue } from '#framework/config';
import { colorTokens } from './colors';

/** The current store view's colours as a style sheet. Empty while the theme's own apply. */
export function colorStyles(): string {
  const tokens = colorTokens({
    accent: configValue('design/colors/accent'),
    action: configValue('design/colors/action'),
    surface: configValue('design/colors/surface'),
  });
  const declarations = Object.entries(tokens).map(([name, value]) => `--color-${name}:${value}`);
  return declarations.length > 0 ? `html:root{${declarations.join(';')}}` : '';
}
