import { configValue } from '#framework/config';

export const DISPLAY = { excluding: '1', including: '2', both: '3' } as const;

export function showsTax(path: string): boolean {
  return configValue(path) !== DISPLAY.excluding;
}
