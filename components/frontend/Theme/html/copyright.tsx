import type { ReactNode } from 'react';
import type { PropsOf } from '#framework/layout';
import type Footer from '#modules/Theme/Block/Html/Footer';

export default function Copyright({ copyright }: PropsOf<Footer>): ReactNode {
  return <small className="copyright">{copyright}</small>;
}
