import { setTimeout as sleep } from 'node:timers/promises';
import { Router } from 'express';
import type { Services } from './services';

const READY_WITHIN_MS = 2000;

export function health({ database }: Services): Router {
  return Router()
    .get('/healthz', (_request, response) => response.json({ status: 'ok' }))
    .get('/readyz', async (_request, response) => {
      const answered = database.pool.query('SELECT 1').then(
        () => true,
        () => false,
      );
      const isReady = await Promise.race([answered, sleep(READY_WITHIN_MS, false, { ref: false })]);
      response.status(isReady ? 200 : 503).json({ status: isReady ? 'ready' : 'database unavailable' });
    });
}
