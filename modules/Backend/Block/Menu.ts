import { currentRequest } from '#framework/http';
import { Block } from '#framework/layout';
import { canonicalId } from '#framework/module';
import { menuLinks, visibleMenu, type MenuItem } from '../Model/visibleMenu';

/** The sidebar. Its argument `active` names the current item, where the route does not tell. */
export default class Menu extends Block {
  static template = 'Cerise_Backend::menu';

  async load(): Promise<{ items: MenuItem[]; activeId: string | undefined }> {
    const items = await visibleMenu();
    const named = this.arguments['active'];
    return { items, activeId: typeof named === 'string' ? canonicalId(named) : itemOfRoute(items)?.id };
  }
}

/** The item with the request's own action, else one with its controller. */
function itemOfRoute(items: readonly MenuItem[]): MenuItem | undefined {
  const { fullActionName } = currentRequest.get();
  const links = menuLinks(items).map((item) => {
    const [route, controller, action] = (item.action ?? '').toLowerCase().split('/');
    return { item, prefix: `${route}_${controller || 'index'}_`, action: action || 'index' };
  });
  const ownPrefix = fullActionName.replace(/[^_]*$/, '');
  const exact = links.find(({ prefix, action }) => prefix + action === fullActionName);
  return (exact ?? links.find(({ prefix }) => prefix === ownPrefix))?.item;
}
