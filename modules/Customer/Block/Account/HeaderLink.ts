import { currentContext } from '#framework/context';
import { url } from '#framework/http';
import { Block } from '#framework/layout';
import { GUEST_GROUP_ID } from '#modules/CustomerGroup/Api/CustomerGroups';

/** A link whose `audience` is `guests` or `customers`. Pages are cached by group, so it needs no script. */
export default class HeaderLink extends Block {
  static template = 'Cerise_Customer::account/link';

  load(): { label: string; href: string; isShown: boolean } {
    const { label = '', path = '', audience } = this.arguments as Record<string, string>;
    const isGuest = currentContext().customerGroupId === GUEST_GROUP_ID;
    return { label, href: url(path), isShown: isGuest === (audience === 'guests') };
  }
}
