import { renderBlockXml } from '#framework/layout';
import type { UiNode } from '#framework/ui-component';
import { Component } from '../Api/Component';

/** Renders its layout block into `content`. */
export default class HtmlContent extends Component {
  override prepare({ block, config }: UiNode): void {
    config['aclResource'] ??= block?.attributes['aclResource'] ?? block?.attributes['acl'];
  }

  override async prepareView({ block, config }: UiNode): Promise<void> {
    if (block) config['content'] = await renderBlockXml(block);
  }
}
