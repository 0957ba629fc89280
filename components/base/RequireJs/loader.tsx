import type { ReactNode } from 'react';
import { scriptJson } from '#framework/http';
import type { PropsOf } from '#framework/layout';
import type Loader from '#modules/RequireJs/Block/Loader';

/** The loader does not block rendering, so these stand-ins keep the calls that inline scripts make before it. */
const STAND_INS = [
  'var ceriseQueue=[]',
  '[require,define,require.config]=["require","define","config"].map(n=>(...a)=>{ceriseQueue.push([n,a])})',
  'requirejs=require',
].join(';');

export default function LoaderScripts({ baseUrl, loaderUrl, block }: PropsOf<Loader>): ReactNode {
  return (
    <>
      <script dangerouslySetInnerHTML={{ __html: `var BASE_URL=${scriptJson(baseUrl)};${STAND_INS}` }} />
      <script defer src={loaderUrl} />
      {block.children()}
    </>
  );
}
