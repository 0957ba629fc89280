import type { ReactNode } from 'react';
import type { PropsOf } from '#framework/layout';
import type Header from '#modules/Theme/Block/Html/Header';

export default function Welcome({ welcome }: PropsOf<Header>): ReactNode {
  return welcome ? <li className="greet welcome -order-1">{welcome}</li> : null;
}
