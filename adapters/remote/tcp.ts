import { connect } from 'node:net';
import type { OpenChannel } from '../channel.js';
import { type Address, describeSocketError, formatAddress } from './address.js';
import { RpcClient } from './rpc-client.js';

export function tcpChannel(address: Address): OpenChannel {
  return (listener) => {
    const client = new RpcClient(listener);
    const socket = connect({ ...address, noDelay: true });
    let isConnected = false;
    socket.on('connect', () => (isConnected = true));
    socket.on('data', (chunk: Buffer) => client.receive(chunk));
    socket.on('end', () => client.end('the UE dropped the connection'));
    socket.on('error', (error) => {
      const what = isConnected
        ? 'the UE dropped the connection'
        : `no connection to ${formatAddress(address)}`;
      client.end(`${what}: ${describeSocketError(error)}`);
    });
    const closed = new Promise<void>((resolve) => socket.once('close', () => resolve()));

    return {
      call: (method, params) => void socket.write(client.request(method, params)),
      unfinishedLine: () => client.unfinishedLine,
      close() {
        socket.destroy();
        return closed;
      },
    };
  };
}
