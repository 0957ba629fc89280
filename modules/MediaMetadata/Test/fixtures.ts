import sharp from 'sharp';

export const FORMATS = ['jpeg', 'png', 'webp', 'gif'] as const;
export const EDIT = {
  title: '赤いコート <&>',
  description: 'Пальто из шерсти 🍒\nمعطف "أحمر"',
  keywords: ['зима', '冬', 'crème, brûlée'],
};

export function canvas(background = '#c0304080') {
  return sharp({ create: { width: 33, height: 21, channels: 4, background } });
}

export const pixels = (bytes: Buffer) => sharp(bytes).raw().toBuffer();
