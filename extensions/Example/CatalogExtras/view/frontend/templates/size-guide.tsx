import type { ReactNode } from 'react';
import type { PropsOf } from 'cerise-commerce/framework/layout';
import type SizeGuideBlock from '../../../Block/SizeGuide';

/** A section that prints nothing is left out, with its title. */
export default function SizeGuide({ hasSizes, block }: PropsOf<SizeGuideBlock>): ReactNode {
  return hasSizes ? block.children() : null;
}
