import { buffer } from 'node:stream/consumers';
import { getDocumentProxy } from 'unpdf';

const pdf = await getDocumentProxy(new Uint8Array(await buffer(process.stdin)), { verbosity: 0 });
const pages = [];
for (let number = 1; number <= pdf.numPages; number++) {
  const page = await pdf.getPage(number);
  const { items } = await page.getTextContent();
  pages.push({
    text: items.map(({ str, hasEOL }) => (hasEOL ? `${str} ` : str)).join(''),
    overhang: Math.max(...items.map(({ transform, width }) => transform[4] + width)) - page.view[2],
  });
}
console.log(JSON.stringify(pages));
