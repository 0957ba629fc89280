import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Area from '#modules/AdminOrder/Block/Area';
import { AreaCard, Checkbox, TextArea } from './controls';

export default function Comment({ options, errors, block }: PropsOf<Area>): ReactNode {
  return (
    <AreaCard name={block.name} title={__('Comment')}>
      <div className="grid gap-3">
        <TextArea
          name="order[comment][customer_note]"
          label={__('Order comment')}
          value={options.comment}
          errors={errors}
          isLabelHidden
        />
        <Checkbox
          name="order[comment][is_visible_on_front]"
          label={__('The customer may read it')}
          isChecked={options.isCommentVisible}
        />
        {block.children()}
      </div>
    </AreaCard>
  );
}
