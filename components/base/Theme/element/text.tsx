import type { ReactNode } from 'react';
import { rawHtml, type PropsOf } from '#framework/layout';
import type Text from '#modules/Theme/Block/Element/Text';

export default function TextElement({ text }: PropsOf<Text>): ReactNode {
  return rawHtml(text);
}
