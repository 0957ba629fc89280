import { Block } from '#framework/layout';
import { dashboardView } from '../../Api/dashboard';
import { bestsellers, type Bestseller } from '../../Model/Report/Bestsellers';

const COUNT = 5;

export default class TopProducts extends Block {
  static template = 'Cerise_Reports::dashboard/bestsellers';
  static cacheable = false;

  async load(): Promise<{ products: Bestseller[]; currency: string }> {
    const { filter } = await dashboardView();
    const bounds = [...filter.bounds.slice(0, 1), ...filter.bounds.slice(-1)];
    const products = await bestsellers({ ...filter, unit: 'all', bounds }, COUNT);
    return { products: products.filter((product) => Number(product.net_qty) > 0), currency: filter.currency };
  }
}
