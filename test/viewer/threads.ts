import { expose } from 'comlink';
import { onTestFinished, vi } from 'vitest';

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 5 });

/** A "worker" on this thread. */
export const spawning = (make) => () => {
  const { port1, port2 } = new MessageChannel();
  expose(make(), port2);
  onTestFinished(() => port1.close());
  return { endpoint: port1, terminate: () => port1.close(), onDeath() {}, setBusy() {} };
};
