import type { Container } from '#framework/di';
import type { Parameters } from '#framework/http';
import type { UiNode } from '#framework/ui-component';
import { DataProvider } from '../Api/DataProvider';

interface ProviderSettings {
  class?: string;
  primaryFieldName?: string;
  requestFieldName?: string;
}

export function createProvider(container: Container, source: UiNode, params: Parameters): DataProvider {
  const settings = source.config['dataProvider'] as ProviderSettings;
  const provider = container.createNamed(settings.class ?? '', {}, source.declared?.origins.at(-1));
  if (!(provider instanceof DataProvider)) throw new Error(`${settings.class} does not extend DataProvider.`);
  provider.name = source.name;
  provider.primaryFieldName = settings.primaryFieldName ?? provider.primaryFieldName;
  provider.requestFieldName = settings.requestFieldName ?? provider.requestFieldName;
  provider.params = params;
  provider.config = source.config;
  return provider;
}
