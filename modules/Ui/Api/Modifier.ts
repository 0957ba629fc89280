import type { Meta } from '#framework/ui-component';
import type { DataProvider, ProviderData } from './DataProvider';

/** Changes what a data provider supplies. List it in the provider's `pool`. @api */
export interface Modifier {
  modifyData?(data: ProviderData, provider: DataProvider): ProviderData | Promise<ProviderData>;
  modifyMeta?(meta: Meta, provider: DataProvider): Meta | Promise<Meta>;
}
