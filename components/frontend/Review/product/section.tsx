import type { ReactNode } from 'react';
import { Section } from '#components/ui/Section';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type ProductReviews from '#modules/Review/Block/ProductReviews';
import ReviewList from './list';

const List = themed(ReviewList);

export default function ReviewSection(props: PropsOf<ProductReviews>): ReactNode {
  return (
    <div id="reviews" className="scroll-mt-28">
      <Section title={__('Reviews')}>
        <List {...props} />
      </Section>
    </div>
  );
}
