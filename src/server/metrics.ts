import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Database } from '../database/database';

export function createMetrics({ pool }: Database) {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  new Gauge({
    name: 'farfield_database_connections',
    help: 'Connections of the pool, and requests waiting for one.',
    labelNames: ['state'],
    registers,
    collect() {
      this.set({ state: 'busy' }, pool.totalCount - pool.idleCount);
      this.set({ state: 'idle' }, pool.idleCount);
      this.set({ state: 'waiting' }, pool.waitingCount);
    },
  });
  return {
    registry,
    requests: new Histogram({
      name: 'farfield_http_request_duration_seconds',
      help: 'Time from request to response.',
      labelNames: ['route', 'status'],
      buckets: [0.002, 0.005, 0.01, 0.025, 0.1, 0.5, 2, 10, 60],
      registers,
    }),
    errors: new Counter({
      name: 'farfield_errors_total',
      help: 'Refusals and failures, by their code.',
      labelNames: ['code'],
      registers,
    }),
    sockets: new Gauge({ name: 'farfield_websockets', help: 'Open WebSocket connections.', registers }),
  };
}

export type Metrics = ReturnType<typeof createMetrics>;
