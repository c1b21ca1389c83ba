// A server takes requests between `initialize` and `shutdown`, and at no other time.
import { ErrorCodes, Message, ResponseError, type Connection, type ConnectionOptions } from 'vscode-languageserver';

export type Connector = (options: ConnectionOptions) => Connection;
type Phase = 'new' | 'running' | 'shut down';

/** A message strategy cannot reply, so a request that is out of turn is passed on as this one, which fails. */
const REFUSAL = '$/lpLens/refusal';

export function connectWithLifecycle(connect: Connector): Connection {
  let phase: Phase = 'new';
  const connection = connect({
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isNotification(message) && phase !== 'running' && message.method !== 'exit') return;
        if (!Message.isRequest(message)) return next(message);
        const isInTurn = phase === (message.method === 'initialize' ? 'new' : 'running');
        if (!isInTurn) return next({ ...message, method: REFUSAL, params: {} } as Message);
        phase = message.method === 'shutdown' ? 'shut down' : 'running';
        return next(message);
      },
    },
  });
  connection.onRequest(REFUSAL, () =>
    phase === 'new'
      ? new ResponseError(ErrorCodes.ServerNotInitialized, 'The server has not been initialized.')
      : new ResponseError(ErrorCodes.InvalidRequest, `The server is already ${phase}.`),
  );
  return connection;
}
