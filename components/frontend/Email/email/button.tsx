import type { CSSProperties, ReactNode } from 'react';

const STYLE: CSSProperties = {
  display: 'inline-block',
  padding: '13px 28px',
  borderRadius: 999,
  background: '#1c1917',
  color: '#ffffff',
  fontWeight: 600,
  textDecoration: 'none',
};

export default function Button({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <p style={{ margin: '24px 0' }}>
      <a href={href} style={STYLE}>
        {children}
      </a>
    </p>
  );
}
