import type { Deps } from 'cerise-commerce/framework/di';
import type { DataPatch } from 'cerise-commerce/framework/setup';
import { Blocks } from 'cerise-commerce/modules/Cms/Api/Blocks';

const CONTENT = `<table>
<tr><th>Size</th><th>Chest</th><th>Waist</th></tr>
<tr><td>S</td><td>88 to 94 cm</td><td>74 to 80 cm</td></tr>
<tr><td>M</td><td>95 to 101 cm</td><td>81 to 87 cm</td></tr>
<tr><td>L</td><td>102 to 108 cm</td><td>88 to 94 cm</td></tr>
</table>`;

export default class AddSizeGuide implements DataPatch {
  static inject = { blocks: Blocks };
  constructor(private readonly deps: Deps<typeof AddSizeGuide>) {}

  async apply(): Promise<void> {
    await this.deps.blocks.save({ identifier: 'example-size-guide', title: 'Size guide', content: CONTENT });
  }
}
