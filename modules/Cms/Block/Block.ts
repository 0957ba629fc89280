import type { Deps } from '#framework/di';
import { Block as LayoutBlock } from '#framework/layout';
import { Content } from '#modules/Widget/Api/Content';
import { Blocks } from '../Api/Blocks';

/** Prints the CMS block whose id or identifier is the argument `block_id`. @api */
export default class Block extends LayoutBlock {
  static template = 'Cerise_Cms::content';
  static inject = { blocks: Blocks, content: Content };
  declare protected readonly deps: Deps<typeof Block>;

  async load(): Promise<{ html: string }> {
    const block = await this.deps.blocks.findShown(this.key());
    return { html: block ? await this.deps.content.render(block.content, `block ${block.id}`) : '' };
  }

  protected key(): string {
    const { block_id: blockId, identifier, id } = this.arguments;
    return String(blockId ?? identifier ?? id ?? '');
  }
}
