import type { ReactNode } from 'react';
import type { PropsOf } from 'cerise-commerce/framework/layout';
import type GreetingBlock from '../../../Block/Greeting';

export default function Greeting({ text }: PropsOf<GreetingBlock>): ReactNode {
  return <p className="my-6 bg-surface px-6 py-5 text-center text-lg text-balance">{text}</p>;
}
