import { AsyncResource } from 'node:async_hooks';
import { log } from '#framework/context';

/** The response is read after the request's context has ended, so the stream takes that context along. */
export function toStream(chunks: AsyncGenerator<Uint8Array>): ReadableStream<Uint8Array> {
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    try {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    } catch (error) {
      log().error({ err: error }, 'An export failed');
      controller.error(error);
    }
  };
  return new ReadableStream({
    pull: AsyncResource.bind(pull),
    cancel: async () => void (await chunks.return(undefined)),
  });
}
