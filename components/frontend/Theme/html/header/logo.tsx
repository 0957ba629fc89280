import type { ReactNode } from 'react';
import type { PropsOf } from '#framework/layout';
import type Logo from '#modules/Theme/Block/Html/Header/Logo';

export default function HeaderLogo({
  homeUrl,
  name,
  src,
  width,
  height,
  showsName,
}: PropsOf<Logo>): ReactNode {
  return (
    <a className="logo" href={homeUrl}>
      <img src={src} width={width} height={height} alt={showsName ? '' : name} />
      {showsName && <span className="truncate">{name}</span>}
    </a>
  );
}
