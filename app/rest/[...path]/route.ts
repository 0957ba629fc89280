import { handlerFor } from '../../../server/http/bridge';

export const dynamic = 'force-dynamic';

const handler = handlerFor('webapi_rest');
export { handler as DELETE, handler as GET, handler as PATCH, handler as POST, handler as PUT };
