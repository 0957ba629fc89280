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

/** The item with the request's own action and path parameters, else one with its controller. */
function itemOfRoute(items: readonly MenuItem[]): MenuItem | undefined {
  const { fullActionName, path } = currentRequest.get();
  const links = menuLinks(items).map((item) => {
    const [route, controller, action, ...pairs] = (item.action ?? '').toLowerCase().split('/');
    const parameters = pairs.join('/');
    return { item, prefix: `${route}_${controller || 'index'}_`, action: action || 'index', parameters };
  });
  const ownPrefix = fullActionName.replace(/[^_]*$/, '');
  const [exact] = links
    .filter(({ prefix, action }) => prefix + action === fullActionName)
    .filter(({ parameters }) => !parameters || `${path.toLowerCase()}/`.includes(`/${parameters}/`))
    .sort((first, second) => second.parameters.length - first.parameters.length);
  return (exact ?? links.find(({ prefix }) => prefix === ownPrefix))?.item;
}
