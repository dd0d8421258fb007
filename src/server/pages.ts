import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { Router, type Request, type Response } from 'express';
import { inPackage } from '../package-root';

async function sendGraphiql(request: Request, response: Response): Promise<void> {
  const page = await readFile(inPackage('dist/graphiql.html.gz'));
  response.type('html').vary('Accept-Encoding');
  if (request.acceptsEncodings('gzip')) response.set('Content-Encoding', 'gzip').send(page);
  else response.send(await promisify(gunzip)(page));
}

export function pages(): Router {
  return Router()
    .get('/', (_request, response) => response.redirect('/graphiql'))
    .get('/graphiql', sendGraphiql)
    .get('/graphql', (request, response, next) => {
      const isBrowser = request.headers.accept?.includes('text/html') && request.query.query === undefined;
      return isBrowser ? sendGraphiql(request, response) : next();
    });
}
