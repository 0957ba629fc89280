import type { ReactNode } from 'react';
import { EmptyState } from '#components/ui/EmptyState';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type Topmenu from '#modules/Theme/Block/Html/Topmenu';
import NorouteLinks from './noroute-links';

const Links = themed(NorouteLinks);

export default function Noroute(props: PropsOf<Topmenu>): ReactNode {
  return (
    <EmptyState
      icon="icon-compass"
      heading="h1"
      title={__('Page not found')}
      text={__('The link may be out of date, or the page may have moved. Try one of these instead.')}
    >
      <Links {...props} />
    </EmptyState>
  );
}
