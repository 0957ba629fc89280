import { Block } from '#framework/layout';
import { dashboardView, type DashboardView } from '../../Api/dashboard';

export default class Overview extends Block {
  static cacheable = false;

  async load(): Promise<DashboardView & { hasOrders: boolean }> {
    const view = await dashboardView();
    return { ...view, hasOrders: view.scope.currencies.length > 0 };
  }
}
