import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';
import { aclResources } from '#modules/Backend/Api/acl';

export default class ResourceOptions implements OptionSource {
  toOptionArray(): (Option & { ancestors: string[] })[] {
    return [...aclResources().values()].map(({ id, title, ancestors }) => ({
      value: id,
      label: __(title),
      ancestors,
    }));
  }
}
